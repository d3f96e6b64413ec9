#include "core/document/fields/data.h"
#include "core/document/fields/group.h"
#include "core/document/fields/units.h"
#include "core/media/table/roles.h"
#include "ui/features/library/library.h"
#include "ui/features/tables/sections.h"
#include "ui/shell/columns.h"
#include "ui/shell/file_filters.h"

namespace inlay::ui {
namespace {

void addShape(Form& form) {
    const auto read = [](const Properties& group) {
        return group.has(field::icon) ? -1 : static_cast<int>(group.get(field::unitShape));
    };
    const auto write = [](Properties& group, int index) {
        group.remove(field::icon);
        group.set(field::unitShape, static_cast<UnitMark>(index));
    };
    form.add(Form::tr("Shape"), choiceControl(form.bind<int>(Form::tr("Shape"), read, write),
                                              {{Form::tr("Square")}, {Form::tr("Circle")}}));
}

/// With a table, a count and an amount for each unit rule each other out.
void addAmount(Form& form, const QString& label, const NumberField& field, const NumberField& rival) {
    const auto read = [field](const Properties& group) { return group.find(field).value_or(0); };
    const auto write = [field, rival](Properties& group, double amount) {
        amount > 0 ? group.set(field, std::clamp(amount, field.min, field.max)) : group.remove(field);
        if (amount > 0 && group.has(field::table))
            group.remove(rival);
    };
    form.add(label, amountControl(form.bind<double>(label, read, write), Form::tr("Automatic")));
}

void buildUnits(Form& form, const Subject& subject) {
    form.section(Form::tr("Unit chart"));
    if (const auto table = tableOf(subject)) {
        const ColumnRoles roles = guessRoles(*table);
        addColumn(form, Form::tr("Amount"), field::value, columnNames(*table, true),
                  Form::tr("One for each row"), roles.value);
        addColumn(form, Form::tr("Category"), field::category, columnNames(*table), Form::tr("None"),
                  roles.category);
    }
    addAmount(form, Form::tr("Per unit"), field::unitAmount, field::count);
    form.explain(Form::tr("How much one unit stands for."));
    addAmount(form, Form::tr("Units in all"), field::count, field::unitAmount);
    form.explain(Form::tr("A fixed total, such as 100, which the categories share out exactly."));
    addUnitLook(form, [](const Properties&) { return true; });
    form.add(Form::tr("Side by side"), field::sideBySide);
    form.explain(Form::tr("Gives each category a block of its own, at one size of unit."));
    form.add(Form::tr("Legend"), field::legend);
}

} // namespace

void addUnitLook(Form& form, const std::function<bool(const Properties&)>& shown) {
    form.add(Form::tr("Unit name"), field::unitName, Form::tr("Such as people"));
    form.showOnlyIf(shown);
    addShape(form);
    form.showOnlyIf(shown);
    form.add(Form::tr("Picture"), fileControl(form.bind(Form::tr("Picture"), field::icon), pictureFilter()));
    form.showOnlyIf(shown);
    form.addActions({}, {unitFromLibraryActionId});
    form.showOnlyIf(shown);
    form.add(Form::tr("Tint"), field::tint);
    form.showOnlyIf([shown](const Properties& group) { return shown(group) && group.has(field::icon); });
    form.add(Form::tr("Proportions"), field::unitAspect, {0.2, 4, 0.05});
    form.explain(Form::tr("A unit's width over its height."));
    form.showOnlyIf([shown](const Properties& group) { return shown(group) && !group.has(field::icon); });
    form.add(Form::tr("Gap"), field::unitGap, {.max = 1000});
    form.showOnlyIf(shown);
    form.add(Form::tr("Part unit"), field::partUnit);
    form.explain(Form::tr("Shows what is left over as a part-filled unit, instead of rounding it."));
    form.showOnlyIf(shown);
}

Section unitsSection() {
    return {[](const Subject& subject) { return subject.allHave(Layout::Units); }, buildUnits, shapeOfTable};
}

} // namespace inlay::ui
