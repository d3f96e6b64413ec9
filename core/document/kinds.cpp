#include "core/document/kinds.h"

#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/fields/group.h"
#include "core/document/fields/leaf.h"
#include "core/document/node_types.h"

#include "core/document/fields/surface.h"
#include "core/document/floating.h"
#include <algorithm>

namespace inlay {

bool isChart(const Properties& leaf) {
    return leaf.raw(field::source).isObject() ||
           leaf.get(field::source).endsWith(".json", Qt::CaseInsensitive);
}

bool isPicture(const Properties& leaf) {
    return leaf.has(field::source) && !isChart(leaf);
}

bool hasSource(const Node& node) {
    return node.has(field::source);
}

bool givesCells(const Node& node) {
    return typeOf(node).givesCells;
}

bool isDataGroup(const Node& node) {
    return typeOf(node).drawsTable;
}

bool isEmptyCell(const Node& node) {
    return node.children.empty() && node.isGroup() && !isDataGroup(node);
}

bool isHandArranged(const Node& group) {
    const Layout layout = group.get(field::layout);
    if (layout == Layout::Free || layout == Layout::Grid)
        return layout == Layout::Free;
    const auto floatsHere = [&group](const Node& child) { return floats(child, group); };
    const auto isPlaced = [&](const Node& child) { return child.has(field::frame) || floatsHere(child); };
    return std::ranges::all_of(group.children, isPlaced) && !std::ranges::all_of(group.children, floatsHere);
}

bool isPlainGrid(const Node& node) {
    return node.isGroup() && node.get(field::layout) == Layout::Grid && !node.get(field::together) &&
           !node.has(field::pin) && !node.get(field::locked) && node.get(field::anchor).isEmpty() &&
           node.get(field::rotation) == 0 && node.get(field::zoom) == 1 && !isPanel(node) &&
           node.get(field::opacity) == 1;
}

bool isPanel(const Node& node) {
    return (node.has(field::surfaceColor) || node.has(field::stroke)) &&
           (node.isGroup() || node.kind() == NodeKind::Text);
}

bool isLine(const Node& node) {
    return node.get(field::draw) == ShapeKind::Line || node.get(field::draw) == ShapeKind::Arrow;
}

bool holdsOnlyText(const Node& node) {
    if (!node.isGroup())
        return node.kind() == NodeKind::Text;
    const auto suits = [](const Node& child) { return holdsOnlyText(child) || isLine(child); };
    return node.get(field::layout) == Layout::Grid && !node.children.empty() &&
           std::ranges::all_of(node.children, suits);
}

bool fillsItsBox(const Node& node) {
    return node.isGroup() && node.get(field::layout) == Layout::Content && node.get(field::fit) == Fit::Fill;
}

bool scalesAsAWhole(const Node& node) {
    return typeOf(node).sizing == Sizing::Scales ||
           (node.isGroup() && isHandArranged(node) && !fillsItsBox(node));
}

QString quotedName(const Node& node) {
    return '"' + node.find(field::name).value_or(node.id) + '"';
}

} // namespace inlay
