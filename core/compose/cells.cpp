#include "core/compose/cells.h"

#include "core/compose/growing.h"
#include "core/document/fields/common.h"
#include "core/document/fields/group.h"
#include "core/document/floating.h"
#include "core/support/limits.h"
#include <numeric>

namespace inlay {
namespace {

std::vector<Cell> framedCells(const Node& group, const Box& area) {
    std::vector<Cell> cells;
    for (const Node& child : group.children) {
        if (child.get(field::hidden) || floats(child, group))
            continue;
        Pose pose{child.find(field::frame).value_or(area), child.get(field::rotation)};
        // It grows from its top edge, however that is turned.
        if (const double growth = neededHeight(child, pose.box.w) - pose.box.h; growth > 0)
            pose.box = Box::around(pose.box.centre() + rotated({0, growth / 2}, pose.rotation),
                                   {pose.box.w, pose.box.h + growth});
        cells.push_back({&child, pose});
    }
    return cells;
}

/// Shares out a length by weight, except that none gets less than it needs while there is enough for all.
std::vector<double> shareOut(double length, std::span<const Node* const> children,
                             std::vector<double> needs) {
    if (const double needed = std::reduce(needs.begin(), needs.end()); needed >= length && needed > 0) {
        std::ranges::transform(needs, needs.begin(), [&](double need) { return need * length / needed; });
        return needs;
    }
    std::vector<double> shares(children.size());
    std::vector<bool> isHeld(children.size());
    for (bool changed = true; std::exchange(changed, false);) {
        double rest = length;
        double weights = 0;
        for (std::size_t i = 0; i < children.size(); ++i) {
            rest -= isHeld[i] ? needs[i] : 0;
            weights += isHeld[i] ? 0 : children[i]->get(field::weight);
        }
        for (std::size_t i = 0; i < children.size(); ++i) {
            shares[i] = isHeld[i] ? needs[i] : rest * children[i]->get(field::weight) / weights;
            if (shares[i] < needs[i])
                isHeld[i] = changed = true;
        }
    }
    return shares;
}

std::vector<Cell> flowingCells(const Node& group, const Box& area) {
    const std::vector<const Node*> children = flowingChildren(group);
    const bool vertical = group.get(field::flow) == Flow::Vertical;
    const double length = vertical ? area.h : area.w;
    const double gapCount = std::max<double>(children.size(), 2) - 1;
    // Gaps never take more than half, so that no cell is squeezed away.
    const double gap = children.size() > 1 ? std::min(group.get(field::gap), length / 2 / gapCount) : 0;
    const std::vector<double> shares =
        shareOut(length - gap * gapCount, children,
                 vertical ? neededHeights(children, area.w) : std::vector<double>(children.size()));
    std::vector<Cell> cells;
    double start = vertical ? area.y : area.x;
    for (std::size_t i = 0; i < children.size(); ++i) {
        Box box = area;
        (vertical ? box.y : box.x) = start;
        (vertical ? box.h : box.w) = shares[i];
        cells.push_back({children[i], {box, children[i]->get(field::rotation)}});
        start += shares[i] + gap;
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
