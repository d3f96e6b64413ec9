#include "core/layout/retarget/sizing.h"

#include "core/layout/retarget/source.h"

#include <limits>

namespace inlay::retarget {
namespace {

constexpr double epsilon = 1e-6;
/// A page that would be fuller than this is filled, since a thin empty strip looks like a mistake.
constexpr double nearlyFull = 0.8;

double reachFor(const Weights& weights) {
    return 1 + 0.9 * weights.space / std::max(weights.aspect, epsilon);
}

} // namespace

Sizing::Sizing(const Problem& problem)
    : problem_(problem), pinnedBoxes_(problem.views.size()), reach_(reachFor(problem.weights)) {
    blocks_.reserve(2 * problem.views.size());
    for (const Page& page : problem.pinned) {
        for (const Placement& placement : page)
            pinnedBoxes_[placement.view] = placement.box;
    }
}

bool Sizing::place(std::span<const Slot> slots, Page& page) {
    const Box& area = problem_.area;
    pinned_ = slots.front().pinned;
    blocks_.clear();
    page.clear();
    Block& root = blocks_[build(slots)];
    bool fits = root.least.w <= area.w + epsilon;
    if (!fits && !pinned_)
        return false;
    root.box = area;
    spread(0);
    fits = fits && root.least.h <= area.h + epsilon;
    if (!fits && !pinned_)
        return false;
    root.box.h = heightToUse(slots);
    stack(0, page);
    return fits;
}

/// Adds the subtree with what each block needs across, and returns its index.
int Sizing::build(std::span<const Slot> slots) {
    const int index = static_cast<int>(blocks_.size());
    Block& block = blocks_.emplace_back();
    if (slots.size() == 1) {
        const Slot& slot = slots.front();
        const View& view = problem_.views[slot.view];
        block.slot = &slot;
        block.end = index + 1;
        block.breadth = pinned_ ? pinnedBoxes_[slot.view].w
                                : (slot.transposed ? 1 / view.aspect : view.aspect) * slot.stretch;
        block.least.w = leastWidth(view, slot.transposed);
        return index;
    }

    const int cut = std::ranges::min(slots.subspan(1), {}, &Slot::cut).cut;
    block.sideBySide = isSideBySide(cut);
    std::size_t begin = 0;
    for (std::size_t end = 1; end <= slots.size(); ++end) {
        if (end < slots.size() && slots[end].cut != cut)
            continue;
        const Block& child = blocks_[build(slots.subspan(begin, end - begin))];
        const double gap = block.children++ > 0 ? problem_.gap : 0;
        if (block.sideBySide) {
            block.breadth += child.breadth + (pinned_ ? gap : 0);
            block.least.w += child.least.w + gap;
        } else {
            block.breadth = pinned_ || begin == 0
                                ? std::max(block.breadth, child.breadth)
                                : block.breadth * child.breadth / (block.breadth + child.breadth);
            block.least.w = std::max(block.least.w, child.least.w);
        }
        begin = end;
    }
    block.end = static_cast<int>(blocks_.size());
    return index;
}

/// Hands widths down, and the heights that they call for back up.
void Sizing::spread(int index) {
    Block& block = blocks_[index];
    if (block.slot) {
        measureLeaf(block);
        return;
    }
    if (block.sideBySide)
        divide(index, &Box::x, &Box::w, &Block::breadth, &Size::w);
    for (int child = index + 1; child < block.end; child = blocks_[child].end) {
        if (!block.sideBySide)
            blocks_[child].box = block.box;
        spread(child);
    }
    measureBranch(index);
}

void Sizing::measureLeaf(Block& leaf) const {
    const View& view = problem_.views[leaf.slot->view];
    leaf.least.h = leastHeight(view, leaf.slot->transposed, leaf.box.w + epsilon);
    leaf.elastic = pinned_ || view.kind != Kind::Text;
    if (pinned_)
        leaf.height = pinnedBoxes_[leaf.slot->view].h;
    else
        leaf.height = leaf.elastic ? leaf.box.w / leaf.breadth : leaf.least.h * epsilon;
    // A number gains nothing from a taller tile than it has on the desktop.
    if (view.kind == Kind::Tile && !pinned_)
        leaf.height = std::min(leaf.height, view.source.h / leaf.slot->stretch);

    if (view.kind == Kind::Fluid)
        leaf.tallest = problem_.area.h;
    else
        leaf.tallest = std::max(leaf.least.h, leaf.height * std::min(giveOf(view), reach_));
}

void Sizing::measureBranch(int index) {
    Block& block = blocks_[index];
    double elasticWidth = 0;
    for (int i = index + 1; i < block.end; i = blocks_[i].end) {
        const Block& child = blocks_[i];
        const double width = child.elastic ? child.box.w : 0;
        elasticWidth += width;
        if (block.sideBySide) {
            block.least.h = std::max(block.least.h, child.least.h);
            block.height += child.height * width;
            block.tallest += child.tallest * width;
        } else {
            const double gap = i > index + 1 ? problem_.gap : 0;
            block.least.h += child.least.h + gap;
            block.height += std::max(child.height, child.least.h) + gap;
            block.tallest += child.tallest + gap;
        }
    }
    block.elastic = elasticWidth > 0;
    if (!block.elastic) {
        block.height = block.least.h * epsilon;
    } else if (block.sideBySide) {
        block.height /= elasticWidth;
        block.tallest /= elasticWidth;
    }
    block.tallest = std::max(block.tallest, block.least.h);
}

double Sizing::heightToUse(std::span<const Slot> slots) const {
    const Box& area = problem_.area;
    const Block& root = blocks_.front();
    if (!pinned_)
        return root.tallest > nearlyFull * area.h ? area.h : root.tallest;
    double height = std::max(root.least.h, 1.0);
    for (const Slot& slot : slots)
        height = std::max(height, pinnedBoxes_[slot.view].bottom() - area.y);
    return std::min(height, area.h);
}

void Sizing::stack(int index, Page& page) {
    const Block& block = blocks_[index];
    if (block.slot) {
        page.push_back({block.slot->view, block.box, block.slot->transposed});
        return;
    }
    if (!block.sideBySide)
        divide(index, &Box::y, &Box::h, &Block::height, &Size::h);
    for (int child = index + 1; child < block.end; child = blocks_[child].end) {
        if (block.sideBySide) {
            blocks_[child].box.y = block.box.y;
            blocks_[child].box.h = block.box.h;
        }
        stack(child, page);
    }
}

/// Shares a block's length among its children by their claims, giving none less than its least.
void Sizing::divide(int index, double Box::*start, double Box::*length, double Block::*claim,
                    double Size::*least) {
    const Block& block = blocks_[index];
    const int gaps = block.children - 1;
    double needed = 0;
    for (int i = index + 1; i < block.end; i = blocks_[i].end)
        needed += blocks_[i].least.*least;
    // On an overfull pinned page, everything shrinks alike.
    const double squeeze = std::min(1.0, block.box.*length / (needed + gaps * problem_.gap));
    const double gap = problem_.gap * squeeze;
    const double room = block.box.*length - gaps * gap;

    // Each round finds more children whose share would be too small, which lowers the others' scale.
    double scale = std::numeric_limits<double>::infinity();
    for (;;) {
        double claims = 0;
        double left = room;
        for (int i = index + 1; i < block.end; i = blocks_[i].end) {
            const Block& child = blocks_[i];
            if (child.*claim * scale > child.least.*least * squeeze)
                claims += child.*claim;
            else
                left -= child.least.*least * squeeze;
        }
        if (claims == 0 || !(left / claims < scale))
            break;
        scale = left / claims;
    }

    double position = block.box.*start;
    for (int i = index + 1; i < block.end; i = blocks_[i].end) {
        Block& child = blocks_[i];
        child.box.*start = position;
        child.box.*length = std::max(child.*claim * scale, child.least.*least * squeeze);
        position += child.box.*length + gap;
    }
}

void snapToPixels(Page& page, const Box& area) {
    // The bias keeps edges that meet at a half pixel from parting by a rounding error.
    const auto snap = [](Vec2 point) { return Vec2{std::round(point.x + 1e-4), std::round(point.y + 1e-4)}; };
    Page snapped = page;
    for (Placement& placement : snapped) {
        const Box& box = placement.box;
        placement.box = intersected(Box::between(snap(box.origin()), snap(box.pointAt({1, 1}))), area);
        if (placement.box.empty())
            return;
    }
    page = std::move(snapped);
}

} // namespace inlay::retarget
