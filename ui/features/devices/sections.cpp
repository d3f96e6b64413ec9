#include "ui/features/devices/sections.h"

#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/fields/leaf.h"
#include "core/document/fields/page.h"
#include "core/document/fields/tailoring.h"
#include "ui/features/charts/overrides.h"
#include "ui/features/devices/cost_bars.h"
#include "ui/features/devices/previews.h"
#include "ui/session/queries.h"

#include <QPushButton>

namespace inlay::ui {
namespace {

const NumberStyle weightStyle{0, 4, 0.05};

template <class Value>
Binding<Value> bindDevice(Previews& previews, const QString& label,
                          const std::function<Value(const Device&)>& read,
                          const std::function<void(Device&, const Value&)>& write) {
    return {[&previews, read] { return read(previews.active()); },
            [&previews, label, write](const Value& value) {
                previews.edit(previews.active().id(), Form::tr("Change %1").arg(label.toLower()),
                              [&](Device& device) { write(device, value); });
            },
            [&previews] { previews.session().endGesture(); }};
}

template <class Field, class Value = typename Field::Value>
Binding<Value> bindDevice(Previews& previews, const QString& label, const Field& field) {
    return bindDevice<Value>(
        previews, label, [field](const Device& device) { return device.get(field); },
        [field](Device& device, const Value& value) { device.set(field, value); });
}

void changeOverrides(Device& device, const QStringList& ids, const std::function<void(Properties&)>& change) {
    for (const QString& id : ids) {
        Properties own = device.overrides(id);
        change(own);
        device.setOverrides(id, own);
    }
}

/// Shows a field as it is on the active device, and changes it only there.
template <class Field, class Value = typename Field::Value>
Binding<Value> bindOverride(Previews& previews, const QString& label, const Field& field) {
    const QStringList ids = previews.session().selection();
    const auto read = [&previews, ids, field](const Device& device) {
        const Node* node = previews.session().node(ids.front());
        return (node ? device.fieldsOf(*node) : Properties()).get(field);
    };
    return bindDevice<Value>(previews, label, read, [ids, field](Device& device, const Value& value) {
        changeOverrides(device, ids, [&](Properties& own) { own.set(field, value); });
    });
}

QString deviceList(const Subject& subject) {
    QStringList names;
    for (const Device& device : Previews::of(subject.session).devices())
        names << device.id() << device.label();
    return names.join('\n');
}

/// The row that says which device the rows after it are about.
void addDeviceChoice(Form& form, Previews& previews) {
    const std::vector<Device> devices = previews.devices();
    std::vector<Option> options;
    options.reserve(devices.size());
    for (const Device& device : devices)
        options.push_back({device.label()});
    const auto get = [&previews, devices] {
        return static_cast<int>(std::ranges::find(devices, previews.active().id(), &Device::id) -
                                devices.begin());
    };
    const auto set = [&previews, devices](const int& index) { previews.setActive(devices.at(index).id()); };
    form.add(Form::tr("Device"), choiceControl({get, set, [] {}}, options));
    // Queued, so that a control that is still handling its input is not refreshed under it.
    QObject::connect(&previews, &Previews::changed, &form, &Form::refresh, Qt::QueuedConnection);
}

void addScreenRows(Form& form, Previews& previews) {
    form.add(Form::tr("Device name"),
             lineControl(bindDevice(previews, Form::tr("Device name"), field::name)));
    const auto side = [&previews](const QString& name, const NumberField& field, const QString& prefix) {
        Control control =
            numberControl(bindDevice(previews, name, field), field.min, field.max, {.prefix = prefix});
        control.widget->setAccessibleName(name);
        return control;
    };
    form.add(Form::tr("Screen"),
             pairControl(side(Form::tr("Device width"), field::pageWidth, Form::tr("W  ")),
                         side(Form::tr("Device height"), field::pageHeight, Form::tr("H  "))));

    // Until they are set, these follow the kind of views, so they show what the last layout used.
    const auto spacing = [&](const QString& label, const NumberField& field,
                             double (*used)(const DevicePlan&)) {
        const auto read = [&previews, field, used](const Device& device) {
            const FramePtr frame = previews.frameOf(device.id());
            return device.find(field).value_or(frame ? used(*frame->plan) : 0);
        };
        const auto write = [field](Device& device, const double& value) { device.set(field, value); };
        const Control control =
            numberControl(bindDevice<double>(previews, label, read, write), field.min, field.max, {0, 48});
        QObject::connect(&previews, &Previews::frameChanged, control.widget, control.refresh);
        form.add(label, control);
    };
    spacing(Form::tr("Edge margin"), field::margin,
            [](const DevicePlan& plan) { return plan.problem.area.x; });
    spacing(Form::tr("View gap"), field::gap, [](const DevicePlan& plan) { return plan.problem.gap; });
}

void addWeightRows(Form& form, Previews& previews) {
    const auto weight = [&](const QString& label, const NumberField& field, const QString& meaning) {
        form.add(label, numberControl(bindDevice(previews, label, field), field.min, field.max, weightStyle));
        form.explain(meaning);
    };
    weight(Form::tr("Space"), field::spaceWeight, Form::tr("Few pages, and full ones"));
    weight(Form::tr("Relative size"), field::sizeWeight,
           Form::tr("Large views stay large, and small ones small"));
    weight(Form::tr("Aspect ratio"), field::aspectWeight, Form::tr("Views keep their proportions"));
    weight(Form::tr("Topology"), field::topologyWeight, Form::tr("Neighbours stay neighbours"));
    form.addWide(Form::tr("Costs"), {new CostBars(previews), [] {}});
}

void addWishRows(Form& form, const Subject& subject) {
    form.add(Form::tr("Keep size"), field::sizeWeight, weightStyle);
    form.explain(Form::tr("How much it matters that it keeps its share of the area"));
    form.add(Form::tr("Keep shape"), field::aspectWeight, weightStyle);
    form.explain(Form::tr("How much it matters that it keeps its proportions"));
    form.add(Form::tr("On every page"), field::everyPage);

    const auto read = [](const Properties& node) { return node.has(field::pageGroup); };
    const auto write = [group = subject.first().id](Properties& node, const bool& on) {
        on ? node.set(field::pageGroup, group) : node.remove(field::pageGroup);
    };
    form.add(Form::tr("On one page"), flagControl(form.bind<bool>(Form::tr("On one page"), read, write)));
    form.explain(Form::tr("Keeps the selected views together"));
    if (subject.nodes.size() == 1 && !subject.first().isGroup())
        form.showOnlyIf(read);
}

void addNumberOverride(Form& form, Previews& previews, const NumberOverride& number) {
    const QStringList ids = previews.session().selection();
    const auto read = [ids, number](const Device& device) {
        return number.indexIn(device.overrides(ids.front()));
    };
    const auto write = [ids, number](Device& device, const int& index) {
        changeOverrides(device, ids, [&](Properties& own) { number.choose(own, index); });
    };
    form.add(number.label, choiceControl(bindDevice<int>(previews, number.label, read, write),
                                         number.options(Form::tr("As on the desktop"))));
}

void addChartOverrides(Form& form, Previews& previews) {
    form.add(Form::tr("Title"), lineControl(bindOverride(previews, Form::tr("Title"), field::chartTitle),
                                            Form::tr("As on the desktop")));
    for (const NumberOverride& number : numberOverrides())
        addNumberOverride(form, previews, number);
    const Binding<LegendPosition> legend = bindOverride(previews, Form::tr("Legend"), field::legendPosition);
    form.add(Form::tr("Legend"),
             choiceControl({[legend] { return static_cast<int>(legend.get()); },
                            [legend](const int& index) { legend.set(static_cast<LegendPosition>(index)); },
                            legend.finish},
                           legendOptions()));
    form.add(Form::tr("Swap axes"),
             flagControl(bindOverride(previews, Form::tr("Swap axes"), field::swapAxes)));
}

void addTakeApartRow(Form& form, Previews& previews) {
    const QStringList ids = previews.session().selection();
    const auto read = [ids](const Device& device) {
        return !device.overrides(ids.front()).find(field::together).value_or(true);
    };
    const auto write = [ids](Device& device, const bool& apart) {
        changeOverrides(device, ids, [apart](Properties& own) { own.set(field::together, !apart); });
    };
    form.add(Form::tr("Take apart"),
             flagControl(bindDevice<bool>(previews, Form::tr("Take apart"), read, write)));
    form.explain(
        Form::tr("Makes each element a view of its own, for a layout that is too dense for this screen"));
}

void addOverrideRows(Form& form, const Subject& subject, Previews& previews) {
    addDeviceChoice(form, previews);
    form.add(Form::tr("Leave out"),
             flagControl(bindOverride(previews, Form::tr("Leave out"), field::hidden)));
    if (subject.all([](const Node& node) { return isChart(node); }))
        addChartOverrides(form, previews);
    if (subject.allHave(Layout::Content))
        addTakeApartRow(form, previews);
    if (subject.allAre(NodeKind::Text)) {
        form.add(Form::tr("Wording"), textControl(bindOverride(previews, Form::tr("Text"), field::text)));
        form.add(Form::tr("Font size"),
                 numberControl(bindOverride(previews, Form::tr("Font size"), field::fontSize),
                               field::fontSize.min, field::fontSize.max, {12, 72}));
    }

    const QStringList ids = subject.session.selection();
    auto* reset = new QPushButton(Form::tr("Follow the Desktop"));
    QObject::connect(reset, &QPushButton::clicked, reset, [&previews, ids] {
        previews.edit(previews.active().id(), Form::tr("Follow the desktop"), [&ids](Device& device) {
            changeOverrides(device, ids, [](Properties& own) { own = {}; });
        });
        previews.session().endGesture();
    });
    form.addWide(reset->text(), {reset, [reset, &previews, ids] {
                                     const Device device = previews.active();
                                     reset->setEnabled(std::ranges::any_of(ids, [&device](const QString& id) {
                                         return !device.overrides(id).json().isEmpty();
                                     }));
                                 }});
}

bool showsDevices(const Subject& subject) {
    return Previews::of(subject.session).open();
}

} // namespace

Section deviceSection() {
    return {[](const Subject& subject) { return subject.isRoot() && showsDevices(subject); },
            [](Form& form, const Subject& subject) {
                Previews& previews = Previews::of(subject.session);
                form.section(Form::tr("Devices"));
                addDeviceChoice(form, previews);
                addScreenRows(form, previews);
                form.section(Form::tr("Weights and costs"), Form::Fold::Closed);
                addWeightRows(form, previews);
            },
            deviceList};
}

Section viewOnDevicesSection() {
    return {[](const Subject& subject) { return !subject.isRoot() && showsDevices(subject); },
            [](Form& form, const Subject& subject) {
                form.section(Form::tr("On one device"));
                addOverrideRows(form, subject, Previews::of(subject.session));
                form.section(Form::tr("On all devices"), Form::Fold::Closed);
                addWishRows(form, subject);
            },
            deviceList};
}

} // namespace inlay::ui
