#include "app/cli/verbs.h"
#include "core/document/devices.h"
#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/fields/group.h"
#include "core/import/multi_view.h"

namespace inlay {
namespace {

/// The document's own devices come before the presets.
Device namedDevice(const Arguments& arguments, const Document& document) {
    const QString name = arguments.text("device");
    std::vector<Device> known = devicesOf(document);
    std::ranges::move(devicePresets(), std::back_inserter(known));
    QStringList ids;
    for (const Device& device : known) {
        if (device.id() == name || device.label().compare(name, Qt::CaseInsensitive) == 0)
            return device;
        ids << device.id();
    }
    if (name.isEmpty() || !name.front().isDigit()) {
        ids.removeDuplicates();
        throw arguments.badValue("device", "a size such as 390x844, or one of " + ids.join(", "));
    }

    const Size size = *arguments.size("device");
    for (const Device& device : devicesOf(document)) {
        if (device.size() == size)
            return device;
    }
    Device device;
    device.set(field::deviceId, name);
    device.setSize(size);
    return device;
}

Device requestedDevice(const Arguments& arguments, const Document& document) {
    Device upright = namedDevice(arguments, document);
    const Size size = upright.size();
    if (!arguments.has("landscape") || size.w >= size.h)
        return upright;
    const QString id = upright.id() + "-landscape";
    Device turned = upright;
    turned.set(field::deviceId, id);
    turned.set(field::name, upright.label() + ", landscape");
    turned.setSize({size.h, size.w});
    turned.setArrangedPages({});
    return findDevice(document, id).value_or(turned);
}

Document retargetDocument(const Arguments& arguments, MediaLibrary& media) {
    if (!arguments.has("device"))
        throw UsageError("say which device, with --device NAME or --device WxH");
    Document document = openViews(arguments.onlyFile(), media);
    Device device = requestedDevice(arguments, document);
    arguments.apply("method", field::retargetMethod, device);
    arguments.apply("margin", field::margin, device);
    arguments.apply("gap", field::gap, device);
    arguments.apply("space-weight", field::spaceWeight, device);
    arguments.apply("size-weight", field::sizeWeight, device);
    arguments.apply("aspect-weight", field::aspectWeight, device);
    arguments.apply("topology-weight", field::topologyWeight, device);
    putDevice(document, device);
    return document;
}

} // namespace

Verb retargetVerb() {
    return {"retarget",
            "FILE",
            "Lay out a page's views on a phone or a tablet",
            {{"device", "One of the document's devices, a preset such as phone or tablet, or a size.",
              "NAME|WxH"},
             {"landscape", "Turn the device on its side."},
             {"method", "Adapt the layout, or use a plain method for comparison.",
              "adapt|scale|stretch|stack|scroll"},
             {"margin", "Between the screen's edge and the views.", "PX"},
             {"gap", "Between views.", "PX"},
             {"space-weight", "How much few and full pages matter; 1 by default.", "WEIGHT"},
             {"size-weight", "How much the views' relative sizes matter.", "WEIGHT"},
             {"aspect-weight", "How much the views' proportions matter.", "WEIGHT"},
             {"topology-weight", "How much it matters that neighbours stay neighbours.", "WEIGHT"}},
            retargetDocument,
            [](const Arguments& arguments, const Document& document) {
                return requestedDevice(arguments, document).id();
            }};
}

} // namespace inlay
