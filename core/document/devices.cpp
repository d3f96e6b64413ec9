#include "core/document/devices.h"

#include "core/document/fields/common.h"
#include "core/document/fields/group.h"
#include "core/document/fields/page.h"
#include "core/document/schema.h"

#include <QJsonArray>

namespace inlay {
namespace {

/// A list of objects.
struct ObjectsField {
    using Value = QJsonArray;
    const char* key;

    static Value read(const QJsonValue& json) { return json.toArray(); }
    static QJsonValue write(const Value& value) { return value; }
    static QString expected(const QJsonValue& json) {
        const QJsonArray list = json.toArray();
        const auto isObject = [](const QJsonValue& entry) { return entry.isObject(); };
        return json.isArray() && std::all_of(list.begin(), list.end(), isObject) ? "" : "a list of objects";
    }
};

constexpr ObjectsField deviceList{"devices"};
constexpr ObjectsField arrangedPageList{"pages"};
constexpr FlagField arrangedTransposed{"transposed"};

template <class Field>
void setOrRemove(Properties& properties, const Field& field, const typename Field::Value& value) {
    if (value.isEmpty())
        properties.remove(field);
    else
        properties.set(field, value);
}

qsizetype indexOfDevice(const QJsonArray& devices, const QString& id) {
    return std::find_if(devices.begin(), devices.end(),
                        [&id](const QJsonValue& device) { return Device(device.toObject()).id() == id; }) -
           devices.begin();
}

} // namespace

QString Device::label() const {
    return get(field::name).isEmpty() ? id() : get(field::name);
}

Size Device::size() const {
    const auto side = [this](const NumberField& field) {
        return std::clamp(get(field), field.min, field.max);
    };
    return {side(field::pageWidth), side(field::pageHeight)};
}

void Device::setSize(Size size) {
    set(field::pageWidth, size.w);
    set(field::pageHeight, size.h);
}

Properties Device::overrides(const QString& nodeId) const {
    return Properties(get(field::viewOverrides).value(nodeId).toObject());
}

void Device::setOverrides(const QString& nodeId, const Properties& fields) {
    QJsonObject views = get(field::viewOverrides);
    if (fields.json().isEmpty())
        views.remove(nodeId);
    else
        views.insert(nodeId, fields.json());
    setOrRemove(*this, field::viewOverrides, views);
}

Properties Device::fieldsOf(const Node& node) const {
    QJsonObject fields = node.json();
    const QJsonObject own = overrides(node.id).json();
    for (auto entry = own.begin(); entry != own.end(); ++entry)
        fields.insert(entry.key(), entry.value());
    return Properties(fields);
}

std::vector<ArrangedPage> Device::arrangedPages() const {
    std::vector<ArrangedPage> pages;
    for (const auto& entry : get(arrangedPageList)) {
        ArrangedPage& page = pages.emplace_back();
        const QJsonObject views = entry.toObject();
        for (auto view = views.begin(); view != views.end(); ++view) {
            const Properties fields(view->toObject());
            page.push_back({view.key(), fields.get(field::frame), fields.get(arrangedTransposed)});
        }
    }
    return pages;
}

void Device::setArrangedPages(const std::vector<ArrangedPage>& pages) {
    QJsonArray list;
    for (const ArrangedPage& page : pages) {
        QJsonObject views;
        for (const ArrangedView& view : page) {
            Properties fields;
            fields.set(field::frame, view.frame);
            if (view.transposed)
                fields.set(arrangedTransposed, true);
            views.insert(view.id, fields.json());
        }
        list.append(views);
    }
    setOrRemove(*this, arrangedPageList, list);
}

QString findFaultInDevice(const Device& device) {
    if (!device.has(field::pageWidth) || !device.has(field::pageHeight))
        return R"(it needs a "width" and a "height")";
    for (const QString& fault :
         {findFaultInPage(device), findFaultInOverrides(device),
          device.findFault(std::tuple(field::retargetMethod, field::spaceWeight, field::topologyWeight,
                                      field::viewOverrides, arrangedPageList))}) {
        if (!fault.isEmpty())
            return fault;
    }
    for (const QString& id : device.get(field::viewOverrides).keys()) {
        if (const QString fault = findFaultInOverrides(device.overrides(id)); !fault.isEmpty())
            return QString("view \"%1\": %2").arg(id, fault);
    }
    return {};
}

std::vector<Device> devicesOf(const Document& document) {
    std::vector<Device> devices;
    QSet<QString> seen{QString()};
    for (const auto& entry : document.settings.get(deviceList)) {
        if (const Device device(entry.toObject()); !seen.contains(device.id())) {
            seen.insert(device.id());
            devices.push_back(device);
        }
    }
    return devices;
}

std::optional<Device> findDevice(const Document& document, const QString& id) {
    const QJsonArray devices = document.settings.get(deviceList);
    const qsizetype index = indexOfDevice(devices, id);
    return index < devices.size() ? std::optional(Device(devices[index].toObject())) : std::nullopt;
}

void putDevice(Document& document, const Device& device) {
    QJsonArray devices = document.settings.get(deviceList);
    if (const qsizetype index = indexOfDevice(devices, device.id()); index < devices.size())
        devices.replace(index, device.json());
    else
        devices.append(device.json());
    document.settings.set(deviceList, devices);
}

void editDevice(Document& document, const QString& id, const std::function<void(Device&)>& change) {
    if (std::optional<Device> device = findDevice(document, id)) {
        change(*device);
        putDevice(document, *device);
    }
}

void removeDevice(Document& document, const QString& id) {
    QJsonArray devices = document.settings.get(deviceList);
    if (const qsizetype index = indexOfDevice(devices, id); index < devices.size()) {
        devices.removeAt(index);
        setOrRemove(document.settings, deviceList, devices);
    }
    const QString key = resultKeyOf(id);
    document.results.removeIf([&key](const auto& result) { return result.key().startsWith(key); });
}

std::vector<Device> devicePresets() {
    const auto preset = [](const char* id, const char* name, Size size) {
        Device device;
        device.set(field::deviceId, id);
        device.set(field::name, name);
        device.setSize(size);
        return device;
    };
    return {preset("phone", "Phone", {390, 844}),
            preset("tablet", "Tablet", {768, 1024}),
            preset("galaxy-s24", "Galaxy S24", {360, 780}),
            preset("iphone-8", "iPhone 7, 8, SE", {375, 667}),
            preset("iphone-x", "iPhone X, XS, 11 Pro", {375, 812}),
            preset("iphone-12", "iPhone 12, 13, 14", {390, 844}),
            preset("iphone-16", "iPhone 15, 16", {393, 852}),
            preset("pixel-8", "Pixel 7, 8", {412, 915}),
            preset("iphone-xr", "iPhone XR, XS Max, 11 Pro Max", {414, 896}),
            preset("iphone-16-pro-max", "iPhone 16 Pro Max", {440, 956}),
            preset("ipad-mini", "iPad mini 5, Air 2", {768, 1024}),
            preset("galaxy-tab", "Galaxy Tab", {800, 1280}),
            preset("ipad", "iPad 7, 8, 9", {810, 1080}),
            preset("ipad-air", "iPad 10, Air 11″", {820, 1180}),
            preset("ipad-pro", "iPad Pro 12.9″", {1024, 1366})};
}

QString resultKeyOf(const QString& deviceId) {
    return "device:" + QString(deviceId).replace('/', "%2F") + '/';
}

} // namespace inlay
