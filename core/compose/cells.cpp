#include "core/compose/cells.h"

#include "core/document/fields/common.h"
#include "core/document/fields/group.h"
#include "core/support/limits.h"

namespace inlay {
namespace {

std::vector<Cell> framedCells(const Node& group, const Box& area) {
    std::vector<Cell> cells;
    for (const Node& child : group.children) {
        if (!child.get(field::hidden))
            cells.push_back({&child, {child.find(field::frame).value_or(area), child.get(field::rotation)}});
    }
    return cells;
}

std::vector<Cell> flowingCells(const Node& group, const Box& area) {
    std::vector<Cell> cells;
    double totalWeight = 0;
    for (const Node& child : group.children) {
        if (!child.get(field::hidden) && child.get(field::weight) > 0) {
            cells.push_back({&child, {area, child.get(field::rotation)}});
            totalWeight += child.get(field::weight);
        }
    }
    const bool vertical = group.get(field::flow) == Flow::Vertical;
    const double length = vertical ? area.h : area.w;
    const double gapCount = std::max<double>(cells.size(), 2) - 1;
    // Gaps never take more than half, so that no cell is squeezed away.
    const double gap = cells.size() > 1 ? std::min(group.get(field::gap), length / 2 / gapCount) : 0;
    double start = vertical ? area.y : area.x;
    for (Cell& cell : cells) {
        Box& box = cell.pose.box;
        const double share = (length - gap * gapCount) * cell.node->get(field::weight) / totalWeight;
        (vertical ? box.y : box.x) = start;
        (vertical ? box.h : box.w) = share;
        start += share + gap;
    }
    return cells;
}

} // namespace

Box paddedArea(Size size, double padding) {
    padding = std::min({padding, size.w * 0.45, size.h * 0.45});
    return {padding, padding, size.w - 2 * padding, size.h - 2 * padding};
}

std::vector<Cell> cellsOf(const Node& group, Size size) {
    const Box area = paddedArea(size, group.get(field::padding));
    std::vector<Cell> cells = isHandArranged(group) ? framedCells(group, area) : flowingCells(group, area);
    std::erase_if(cells, [](const Cell& cell) { return cell.pose.box.empty(); });
    return cells;
}

Cell scaledCell(Cell cell) {
    if (const auto scale = cell.node->find(field::cellScale)) {
        const auto side = [](double length) { return std::clamp<double>(length, 1, limits::pageSide); };
        Box& box = cell.pose.box;
        box = Box::around(box.centre(), {side(box.w * scale->x), side(box.h * scale->y)});
    }
    return cell;
}

} // namespace inlay
