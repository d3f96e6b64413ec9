#include "core/document/fields/data.h"
#include "core/document/fields/group.h"
#include "core/document/fields/treemap.h"
#include "core/document/fields/units.h"
#include "core/media/table/roles.h"
#include "ui/features/tables/sections.h"
#include "ui/shell/columns.h"

namespace inlay::ui {
namespace {

constexpr int editedLevels = 3;

QStringList tilingLabels() {
    return {Form::tr("Best"),          Form::tr("Squarify"),        Form::tr("Slice and dice"),
            Form::tr("Strip"),         Form::tr("Zigzag"),          Form::tr("Spiral"),
            Form::tr("Spikes"),        Form::tr("Pivot by middle"), Form::tr("Pivot by size"),
            Form::tr("Pivot by split")};
}

/// One row for each of the path's columns, and one to add another.
void addPath(Form& form, const Node& group, const Table& table, const ColumnRoles& roles) {
    QStringList likely;
    for (const Column* column : roles.path)
        likely << column->name;
    const qsizetype length = group.find(field::path).value_or(likely).size();
    for (qsizetype level = 0; level <= length; ++level) {
        const auto read = [likely, level](const Properties& from) {
            return from.find(field::path).value_or(likely).value(level);
        };
        const auto write = [likely, level](Properties& to, const QString& name) {
            QStringList path = to.find(field::path).value_or(likely);
            path.resize(std::max(path.size(), level + 1));
            path[level] = name;
            path.removeAll(QString());
            to.set(field::path, path);
        };
        const QString label = level == 0 ? Form::tr("Split by") : Form::tr("Then by");
        form.add(label, columnControl(form.bind<QString>(label, read, write), columnNames(table),
                                      Form::tr("Nothing")));
    }
}

void addColumns(Form& form, const Node& group, const Table& table) {
    const ColumnRoles roles = guessRoles(table);
    addColumn(form, Form::tr("Area"), field::value, columnNames(table, true), Form::tr("Number of rows"),
              roles.value);
    addPath(form, group, table, roles);
    addColumn(form, Form::tr("Colour by"), field::colorBy, columnNames(table), Form::tr("Group"));

    form.advanced();
    const bool guessed = !group.has(field::path);
    addColumn(form, Form::tr("Parents"), field::parentColumn, columnNames(table), Form::tr("None"),
              guessed ? roles.parent : nullptr);
    form.explain(Form::tr("For a table in which each row names the row that it belongs to."));
    addColumn(form, Form::tr("Ids"), field::idColumn, columnNames(table), Form::tr("None"),
              roles.id && guessed ? roles.id : &table.columns.front());
    form.section(Form::tr("Treemap"));
}

void addCellUnits(Form& form) {
    const QString label = Form::tr("Per unit");
    const auto read = [](const Properties& group) { return group.find(field::unitAmount).value_or(0); };
    const auto write = [](Properties& group, double amount) {
        amount >= field::unitAmount.min
            ? group.set(field::unitAmount, std::min(amount, field::unitAmount.max))
            : group.remove(field::unitAmount);
    };
    form.section(Form::tr("Units in the cells"), Form::Fold::Closed);
    form.add(label, amountControl(form.bind<double>(label, read, write), Form::tr("No units")));
    form.explain(Form::tr("Fills each cell with one unit for each such amount."));
    addUnitLook(form, [](const Properties& group) { return group.has(field::unitAmount); });
}

void buildTreemap(Form& form, const Subject& subject) {
    form.section(Form::tr("Treemap"));
    if (const auto table = tableOf(subject))
        addColumns(form, subject.first(), *table);
    std::vector<Option> tilings;
    for (const QString& label : tilingLabels())
        tilings.push_back({label});
    form.add(Form::tr("Tiling"), field::tiling, tilings);
    form.explain(Form::tr("Best and Squarify sort by size. The others keep the table's order."));
    form.add(Form::tr("Padding"), field::cellPadding, {0, 20});
    form.add(Form::tr("Headers"), field::headers);
    form.add(Form::tr("Amounts"), field::showAmounts);
    form.add(Form::tr("Legend"), field::legend);
}

template <class Enum>
void addLevelChoice(Form& form, std::size_t level, const QString& label, const ChoiceField<Enum>& choice,
                    const QStringList& labels) {
    const auto read = [level, choice](const Properties& group) {
        const std::vector<Properties> levels = group.get(field::levels);
        return level < levels.size() && levels[level].has(choice)
                   ? static_cast<int>(levels[level].get(choice)) + 1
                   : 0;
    };
    const auto write = [level, choice](Properties& group, int index) {
        std::vector<Properties> levels = group.get(field::levels);
        levels.resize(std::max(levels.size(), level + 1));
        index == 0 ? levels[level].remove(choice) : levels[level].set(choice, static_cast<Enum>(index - 1));
        while (!levels.empty() && levels.back().json().isEmpty())
            levels.pop_back();
        levels.empty() ? group.remove(field::levels) : group.set(field::levels, levels);
    };
    form.add(label, listControl(form.bind<int>(label, read, write),
                                QStringList{Form::tr("As the tiling")} + labels));
}

void addLevel(Form& form, int level) {
    form.section(Form::tr("Tiling of level %1").arg(level + 1), Form::Fold::Closed);
    addLevelChoice(form, level, Form::tr("Start from"), field::tiling, tilingLabels());
    addLevelChoice(form, level, Form::tr("Block ends"), field::levelScore,
                   {Form::tr("At the worst cell's best"), Form::tr("At the mean cell's best"),
                    Form::tr("At the smallest's best"), Form::tr("Never"), Form::tr("After one cell"),
                    Form::tr("At half the area"), Form::tr("At the middle cell"),
                    Form::tr("At the largest cell"), Form::tr("At the halving cell")});
    form.explain(Form::tr("The score: cells join a block for as long as it gets no worse."));
    addLevelChoice(form, level, Form::tr("Next block"), field::levelPhrase,
                   {Form::tr("Same side"), Form::tr("Zigzag"), Form::tr("Spiral"), Form::tr("Spikes"),
                    Form::tr("Shorter side"), Form::tr("Squarer side")});
    form.explain(Form::tr("The phrasing: where each block goes after the one before."));
    addLevelChoice(form, level, Form::tr("Tile again"), field::levelRecurse,
                   {Form::tr("No block"), Form::tr("Every block"), Form::tr("Blocks with slivers")});
    addLevelChoice(form, level, Form::tr("First block"), field::levelStart,
                   {Form::tr("Left, downward"), Form::tr("Left, upward"), Form::tr("Top, rightward"),
                    Form::tr("Top, leftward"), Form::tr("Right, downward"), Form::tr("Right, upward"),
                    Form::tr("Bottom, rightward"), Form::tr("Bottom, leftward"), Form::tr("Shorter side"),
                    Form::tr("Turning by level")});
    addLevelChoice(form, level, Form::tr("Order"), field::levelOrder,
                   {Form::tr("As in the table"), Form::tr("Largest first"), Form::tr("Smallest first")});
}

bool isTreemap(const Subject& subject) {
    return subject.allHave(Layout::Treemap);
}

} // namespace

Section treemapSection() {
    return {isTreemap, buildTreemap, [](const Subject& subject) {
                const Node& group = subject.first();
                return QString::number(group.has(field::path) ? group.get(field::path).size() : -1) +
                       shapeOfTable(subject);
            }};
}

Section cellUnitsSection() {
    return {isTreemap, [](Form& form, const Subject&) { addCellUnits(form); }};
}

Section tilingSection() {
    return {isTreemap, [](Form& form, const Subject&) {
                for (int level = 0; level < editedLevels; ++level)
                    addLevel(form, level);
            }};
}

Section cellChildSection() {
    const auto liesInTreemap = [](const Subject& subject) {
        const Node* parent = subject.session.parentOf(subject.first().id);
        return parent && parent->get(field::layout) == Layout::Treemap;
    };
    return {liesInTreemap, [](Form& form, const Subject&) {
                form.section(Form::tr("In the treemap"));
                form.add(Form::tr("Cell"), field::cell, Form::tr("By its file name"));
                form.explain(
                    Form::tr("The name of the cell that it lies in. Several in one cell are packed."));
            }};
}

} // namespace inlay::ui
