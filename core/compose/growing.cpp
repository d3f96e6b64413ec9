#include "core/compose/growing.h"

#include "core/document/fields/common.h"
#include "core/document/fields/group.h"
#include "core/document/fields/surface.h"
#include "core/document/floating.h"
#include "core/document/kinds.h"
#include "core/media/text/text_drawing.h"
#include <numeric>

namespace inlay {
namespace {

double innerWidth(double width, double padding) {
    return std::max(width - 2 * padding, width * 0.1);
}

double heightOfText(const Node& text, double width) {
    if (!text.get(field::grows))
        return 0;
    const double inset = textInsetOf(text);
    return bottomOf(breakLines(richTextOf(text), textStyleOf(text), innerWidth(width, inset))) + 2 * inset;
}

double heightOfGrid(const Node& grid, double width) {
    const std::vector<const Node*> cells = flowingChildren(grid);
    const double padding = grid.get(field::padding);
    const double gaps = grid.get(field::gap) * (static_cast<double>(cells.size()) - 1);
    width = innerWidth(width, padding);
    double height = 0;
    if (grid.get(field::flow) == Flow::Vertical) {
        const std::vector<double> heights = neededHeights(cells, width);
        height = std::reduce(heights.begin(), heights.end());
        height += height > 0 ? gaps : 0;
    } else {
        double weights = 0;
        for (const Node* cell : cells)
            weights += cell->get(field::weight);
        for (const Node* cell : cells)
            height = std::max(height, neededHeight(*cell, std::max(width - gaps, width / 2) *
                                                              cell->get(field::weight) / weights));
    }
    return height > 0 ? height + 2 * padding : 0;
}

/// Only a panel has an edge that its contents could run over.
double heightOfFrames(const Node& panel) {
    double height = 0;
    for (const Node& child : panel.children) {
        const Box frame = child.get(field::frame);
        const double needed = frame.empty() || child.get(field::hidden) ? 0 : neededHeight(child, frame.w);
        if (needed > 0)
            height = std::max(height, frame.y + needed + panel.get(field::padding));
    }
    return height;
}

} // namespace

double neededHeight(const Node& node, double width) {
    const double zoom = node.get(field::zoom);
    if (!node.isGroup())
        return node.kind() == NodeKind::Text ? zoom * heightOfText(node, width / zoom) : 0;
    if (node.get(field::layout) == Layout::Free)
        return isPanel(node) ? zoom * heightOfFrames(node) : 0;
    return node.get(field::layout) == Layout::Grid ? zoom * heightOfGrid(node, width / zoom) : 0;
}

std::vector<double> neededHeights(std::span<const Node* const> cells, double width) {
    constexpr double aroundLine = 8;
    constexpr double forOthers = 48;
    std::vector<double> heights;
    for (const Node* cell : cells)
        heights.push_back(neededHeight(*cell, width));
    if (std::ranges::count(heights, 0) == std::ssize(heights))
        return heights;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        if (heights[i] == 0)
            heights[i] = isLine(*cells[i]) ? cells[i]->get(field::strokeWidth) + aroundLine : forOthers;
    }
    return heights;
}

std::vector<const Node*> flowingChildren(const Node& group) {
    std::vector<const Node*> children;
    for (const Node& child : group.children) {
        if (!child.get(field::hidden) && child.get(field::weight) > 0 && !floats(child, group))
            children.push_back(&child);
    }
    return children;
}

} // namespace inlay
