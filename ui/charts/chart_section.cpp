#include "core/document/fields/leaf.h"
#include "core/document/fields/table.h"
#include "core/document/fields/tailoring.h"
#include "ui/charts/charts.h"
#include "ui/session/queries.h"

namespace inlay::ui {
namespace {

/// One of a few values, or else none, which leaves the choice to the chart.
void addOverride(Form& form, const QString& label, const NumberField& field,
                 const std::vector<double>& values, const QString& suffix = {}) {
    std::vector<Option> options{{Form::tr("Automatic")}};
    for (const double value : values)
        options.push_back({QString::number(value) + suffix});
    const auto read = [field, values](const Properties& chart) {
        const auto distance = [&](double value) { return std::abs(value - chart.get(field)); };
        return chart.has(field)
                   ? static_cast<int>(std::ranges::min_element(values, {}, distance) - values.begin()) + 1
                   : 0;
    };
    const auto write = [field, values](Properties& chart, int index) {
        chart.setRaw(field, index > 0 ? QJsonValue(values[index - 1]) : QJsonValue::Undefined);
    };
    form.add(label, choiceControl(form.bind<int>(label, read, write), options));
}

void addTitle(Form& form) {
    const auto isShown = [](const Properties& chart) { return chart.find(field::chartTitle) != QString(); };
    const auto setShown = [](Properties& chart, bool shown) {
        chart.setRaw(field::chartTitle, shown ? QJsonValue::Undefined : QJsonValue(""));
    };
    form.add(Form::tr("Show title"), flagControl(form.bind<bool>(Form::tr("Show title"), isShown, setShown)));

    const auto read = [](const Properties& chart) { return chart.get(field::chartTitle); };
    const auto write = [](Properties& chart, const QString& title) {
        chart.setRaw(field::chartTitle, title.isEmpty() ? QJsonValue::Undefined : QJsonValue(title));
    };
    form.add(Form::tr("Title"),
             lineControl(form.bind<QString>(Form::tr("Title"), read, write), Form::tr("The chart's own")));
    form.showOnlyIf(isShown);
}

/// The commands that apply to the one selected chart.
QStringList chartCommands(const Subject& subject) {
    if (subject.nodes.size() != 1)
        return {};
    return subject.first().has(field::chartSpec) ? QStringList{editSpecActionId, revertSpecActionId}
                                                 : QStringList{editSpecActionId};
}

void buildChart(Form& form, const Subject& subject) {
    form.section(Form::tr("Chart"));
    for (const QString& id : chartCommands(subject))
        form.addActions({}, {id});
    addTitle(form);
    addOverride(form, Form::tr("Ticks"), field::tickCount, {2, 3, 4, 5, 6, 8, 10, 15, 20});
    form.explain(Form::tr("About how many each axis has. The values stay round."));
    addOverride(form, Form::tr("Label size"), field::labelSize, {9, 10, 11, 12, 13, 14, 16, 18, 20, 24, 32},
                " px");
    addOverride(form, Form::tr("Label angle"), field::labelAngle, {0, -30, -45, -60, -90, 30, 45, 60, 90},
                "°");
    form.add(Form::tr("Legend"), field::legendPosition,
             {{Form::tr("Automatic")},
              {Form::tr("Above")},
              {Form::tr("Right")},
              {Form::tr("Below")},
              {Form::tr("Left")},
              {Form::tr("Top left")},
              {Form::tr("Top right")},
              {Form::tr("Bottom left")},
              {Form::tr("Bottom right")},
              {Form::tr("None")}});
    form.add(Form::tr("Swap axes"), field::swapAxes);
    form.add(Form::tr("Tailor"), field::tailor);
    form.explain(Form::tr("Adapts type, labels and legends to the chart's box, as on a device."));

    form.advanced();
    form.add(Form::tr("Numbers"), field::decimalMark, {{Form::tr("Automatic")}, {"1,234.5"}, {"1.234,5"}});
    form.explain(Form::tr("Which of the point and the comma is the decimal mark in the chart's table."));
    form.add(Form::tr("Dates"), field::dateOrder,
             {{Form::tr("Automatic")}, {Form::tr("Day first")}, {Form::tr("Month first")}});
}

} // namespace

std::vector<Section> chartSections() {
    return {{[](const Subject& subject) { return subject.all(isChart); }, buildChart,
             [](const Subject& subject) { return chartCommands(subject).join(' '); }}};
}

} // namespace inlay::ui
