#include "core/compose/treemap/colors.h"

#include "core/compose/data/graphic.h"
#include "core/compose/data/rows.h"
#include "core/document/fields/data.h"
#include "core/document/fields/treemap.h"
#include "core/media/marks/palette.h"
#include "core/media/table/values.h"
#include "core/support/errors.h"
#include "core/support/text.h"

#include <QDateTime>
#include <QTimeZone>

namespace inlay {
namespace {

/// How far the smallest of a group's members fades from the group's colour.
constexpr double palest = 0.3;

void addEntry(CellColors& colors, const QString& name, const QColor& color) {
    colors.legend.push_back({name, colors.legend.size() < mostLegendEntries ? drawSwatch(color) : nullptr});
}

/// Gives each child a shade of `color`, the stronger the larger it is.
void shadeChildren(const treemap::Tree& tree, std::uint32_t group, const QColor& color,
                   std::vector<QRgb>& colors) {
    const auto sizes = std::span(tree.sizes).subspan(tree.firstChild[group], tree.childCount(group));
    const double largest = sizes.empty() ? 0 : std::ranges::max(sizes);
    for (std::size_t i = 0; i < sizes.size() && largest > 0; ++i)
        colors[tree.firstChild[group] + i] =
            mixed(color, Qt::white, palest * (1 - std::sqrt(sizes[i] / largest))).rgba();
}

CellColors colorByGroup(const Hierarchy& hierarchy, const QList<QColor>& palette) {
    const treemap::Tree& tree = hierarchy.tree;
    CellColors colors{std::vector<QRgb>(tree.nodeCount())};
    const std::uint32_t firstLevelEnd = tree.firstChild[1];
    const auto shown = std::count_if(tree.sizes.begin() + 1, tree.sizes.begin() + firstLevelEnd,
                                     [](double size) { return size > 0; });
    // In a long list without groups, colours would repeat and mean nothing.
    if (firstLevelEnd == tree.nodeCount() && shown > std::max<qsizetype>(distinctColors, palette.size())) {
        shadeChildren(tree, 0, categoryColor(0, palette), colors.ofNode);
        return colors;
    }
    for (std::uint32_t node = 1; node < tree.nodeCount(); ++node) {
        const std::uint32_t parent = hierarchy.parents[node];
        if (parent == 0 && tree.sizes[node] > 0) {
            const QColor color = categoryColor(colors.legend.size(), palette);
            colors.ofNode[node] = color.rgba();
            shadeChildren(tree, node, color, colors.ofNode);
            addEntry(colors, hierarchy.label(node), color);
        } else if (hierarchy.parents[parent] != 0) {
            colors.ofNode[node] = colors.ofNode[parent];
        }
    }
    return colors;
}

/// A leaf of several rows takes the category of its first.
CellColors colorByCategory(const TreemapData& data, const Column& column, const QList<QColor>& palette) {
    const Hierarchy& hierarchy = *data.hierarchy;
    const Categories categories = categoriesOfRows(*data.table, column);
    CellColors colors{std::vector<QRgb>(hierarchy.tree.nodeCount())};
    std::vector<std::optional<QRgb>> ofCategory(categories.names.size());
    std::vector<bool> colored(colors.ofNode.size());
    for (std::size_t row = 0; row < hierarchy.leafOfRow.size(); ++row) {
        const std::uint32_t leaf = hierarchy.leafOfRow[row];
        if (colored[leaf] || hierarchy.tree.sizes[leaf] == 0)
            continue;
        std::optional<QRgb>& color = ofCategory[categories.ofRow[row]];
        if (!color) {
            const QString name = toQString(categories.names[categories.ofRow[row]]);
            color = (name.isEmpty() ? missingColor() : categoryColor(colors.legend.size(), palette)).rgba();
            addEntry(colors, name.isEmpty() ? "(blank)" : name, QColor::fromRgba(*color));
        }
        colors.ofNode[leaf] = *color;
        colored[leaf] = true;
    }
    return colors;
}

/// A leaf of several rows takes their mean.
CellColors colorByNumber(const TreemapData& data, const Column& column) {
    const Hierarchy& hierarchy = *data.hierarchy;
    const ColumnValues read = readValues(*data.table, column);
    std::vector<double> means(hierarchy.tree.nodeCount());
    std::vector<int> counts(means.size());
    for (std::size_t row = 0; row < read.values.size(); ++row) {
        const std::uint32_t leaf = hierarchy.leafOfRow[row];
        if (std::isfinite(read.values[row]) && hierarchy.tree.sizes[leaf] > 0)
            means[leaf] += (read.values[row] - means[leaf]) / ++counts[leaf];
    }
    double low = std::numeric_limits<double>::infinity();
    double high = -low;
    for (std::size_t leaf = 0; leaf < means.size(); ++leaf) {
        if (counts[leaf] > 0) {
            low = std::min(low, means[leaf]);
            high = std::max(high, means[leaf]);
        }
    }
    CellColors colors{std::vector(means.size(), missingColor().rgba()), {}, read.guesses};
    for (std::size_t leaf = 0; leaf < means.size(); ++leaf) {
        if (counts[leaf] > 0)
            colors.ofNode[leaf] = rampColor(high > low ? (means[leaf] - low) / (high - low) : 0.5).rgba();
    }
    const auto spell = [&](double value) {
        return column.kind == ColumnKind::Date
                   ? QDateTime::fromMSecsSinceEpoch(std::llround(value), QTimeZone::utc())
                         .date()
                         .toString(Qt::ISODate)
                   : AmountFormat{read.prefix, read.suffix}(value);
    };
    if (low <= high)
        colors.legend.push_back(
            {QString("%1, %2 to %3").arg(column.name, spell(low), spell(high)), drawRamp()});
    return colors;
}

} // namespace

CellColors colorCells(const Node& group, const TreemapData& data) {
    const QString name = group.get(field::colorBy);
    if (name.isEmpty())
        return colorByGroup(*data.hierarchy, group.get(field::palette));
    if (!data.table)
        throw InputError(data.file, QString("a tree has no column \"%1\" to colour by").arg(name));
    const Column& column = data.table->column(name);
    return column.kind == ColumnKind::Text ? colorByCategory(data, column, group.get(field::palette))
                                           : colorByNumber(data, column);
}

} // namespace inlay
