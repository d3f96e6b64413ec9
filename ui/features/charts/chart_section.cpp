#include "core/document/fields/leaf.h"
#include "core/document/fields/tailoring.h"
#include "ui/features/charts/charts.h"
#include "ui/features/charts/overrides.h"
#include "ui/session/queries.h"
#include "ui/shell/columns.h"
#include "ui/shell/palette_rows.h"

namespace inlay::ui {
namespace {

void addOverride(Form& form, const NumberOverride& number) {
    const auto read = [number](const Properties& chart) { return number.indexIn(chart); };
    const auto write = [number](Properties& chart, int index) { number.choose(chart, index); };
    form.add(number.label,
             choiceControl(form.bind<int>(number.label, read, write), number.options(Form::tr("Automatic"))));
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
    for (const NumberOverride& number : numberOverrides())
        addOverride(form, number);
    form.add(Form::tr("Legend"), field::legendPosition, legendOptions());
    form.add(Form::tr("Swap axes"), field::swapAxes);
    form.add(Form::tr("Tailor"), field::tailor);
    form.explain(Form::tr("Adapts type, labels and legends to the chart's box, as on a device."));

    form.section(Form::tr("Type and colours"), Form::Fold::Closed);
    form.addFont(Form::tr("Font"));
    form.add(Form::tr("Text colour"), field::color);
    form.explain(Form::tr("These count where the chart's specification does not choose its own."));
    addPaletteRows(form);
    form.advanced();
    addDecimalMark(form);
    addDateOrder(form);
}

} // namespace

Section chartSection() {
    return {[](const Subject& subject) { return subject.all(isChart); }, buildChart,
            [](const Subject& subject) { return chartCommands(subject).join(' '); }};
}

} // namespace inlay::ui
