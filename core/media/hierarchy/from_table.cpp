#include "core/media/hierarchy/from_table.h"

#include "core/support/errors.h"
#include "core/support/limits.h"
#include "core/support/text.h"

#include <deque>

namespace inlay {
namespace {

constexpr std::size_t noRow = -1;

InputError badCell(const Table& table, std::size_t row, const Column& column, const QString& cause) {
    return {
        table.file,
        QString("%1: \"%2\" %3").arg(table.placeOf(row, column), toQString(table.text(row, column)), cause)};
}

std::vector<std::size_t> parentOfEachRow(const Table& table, const Column& id, const Column& parent) {
    QHash<QByteArrayView, std::size_t> rows;
    for (std::size_t row = 0; row < table.rowCount; ++row) {
        if (table.text(row, id).empty())
            throw badCell(table, row, id, "is no id");
        rows.insert(table.text(row, id), row);
        if (static_cast<std::size_t>(rows.size()) == row)
            throw badCell(table, row, id, "is the id of an earlier row too");
    }
    std::vector<std::size_t> parents(table.rowCount, noRow);
    for (std::size_t row = 0; row < table.rowCount; ++row) {
        if (table.text(row, parent).empty())
            continue;
        parents[row] = rows.value(table.text(row, parent), noRow);
        if (parents[row] == noRow)
            throw badCell(table, row, parent, "is the id of no row");
    }
    return parents;
}

std::vector<bool> markParents(std::span<const std::size_t> parents) {
    std::vector<bool> isParent(parents.size());
    for (const std::size_t parent : parents) {
        if (parent != noRow)
            isParent[parent] = true;
    }
    return isParent;
}

} // namespace

Hierarchy hierarchyByPath(const Table& table, std::span<const Column* const> path,
                          std::span<const double> amounts) {
    HierarchyBuilder builder(table.file, table.rowCount);
    std::deque<std::string> rowNames;
    // Most rows are in the same groups as the one above, which saves looking them up.
    struct Step {
        std::uint32_t parent = 0;
        std::string_view name;
        std::uint32_t child = 0;
    };
    std::vector<Step> stepsAbove(path.size());
    for (std::size_t row = 0; row < table.rowCount; ++row) {
        std::uint32_t node = 0;
        auto steps = stepsAbove.begin();
        for (const Column* column : path) {
            const std::string_view name = table.text(row, *column);
            Step& step = *steps++;
            if (name.empty())
                continue;
            if (step.parent != node || step.name != name)
                step = {node, name, builder.child(node, name)};
            node = step.child;
        }
        if (node == 0) {
            const std::uint32_t number = table.cells.numberOf(table.firstRow + row);
            node = builder.child(0, rowNames.emplace_back("Row " + std::to_string(number)));
        }
        builder.addAmount(node, amounts[row]);
    }
    return std::move(builder).finish();
}

Hierarchy hierarchyByParent(const Table& table, const Column& id, const Column& parent, const Column& name,
                            std::span<const double> amounts, QStringList& warnings) {
    const std::vector<std::size_t> parents = parentOfEachRow(table, id, parent);
    const std::vector<bool> isParent = markParents(parents);
    const bool oneRoot = std::ranges::count(parents, noRow) == 1 && table.rowCount > 1;

    HierarchyBuilder builder(table.file, table.rowCount);
    std::vector<std::size_t> line;
    for (std::size_t row = 0; row < table.rowCount; ++row) {
        line.clear();
        for (std::size_t above = row; above != noRow; above = parents[above]) {
            if (line.size() > limits::groupDepth + 1)
                throw badCell(table, row, parent, "leads in a circle, or too deep");
            line.push_back(above);
        }
        std::uint32_t node = 0;
        for (auto step = line.rbegin() + (oneRoot ? 1 : 0); step != line.rend(); ++step)
            node = builder.child(node, table.text(*step, table.text(*step, name).empty() ? id : name));
        builder.addAmount(node, isParent[row] ? 0 : amounts[row]);
    }
    Hierarchy made = std::move(builder).finish();

    for (std::size_t row = 0; row < table.rowCount; ++row) {
        const double sum = made.tree.sizes[made.parents[made.leafOfRow[row]]];
        if (isParent[row] && amounts[row] > 0 && std::abs(amounts[row] - sum) > sum / 1000) {
            warnings << badCell(table, row, id,
                                "is a group, so its size is its members' sum, not its own amount")
                            .message();
            break;
        }
    }
    return made;
}

std::vector<bool> parentRows(const Table& table, const Column& id, const Column& parent) {
    return markParents(parentOfEachRow(table, id, parent));
}

} // namespace inlay
