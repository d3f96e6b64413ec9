#include "core/layout/fill/seats.h"

#include "core/layout/fill/stack.h"

namespace inlay::fill {
namespace {

int parentIn(const Tree& tree, int part) {
    const auto parent = std::ranges::find_if(tree.parts, [&](const Part& each) {
        return std::ranges::find(each.children, part) != each.children.end();
    });
    return parent == tree.parts.end() ? -1 : static_cast<int>(parent - tree.parts.begin());
}

bool liesBelowRoot(const Tree& tree, int part) {
    while (part >= 0 && part != tree.root)
        part = parentIn(tree, part);
    return part == tree.root;
}

/// Takes a part out of its row or column, and with it what that leaves empty.
void detach(Tree& tree, int part) {
    const int parent = parentIn(tree, part);
    if (parent < 0)
        return;
    std::erase(tree.parts[parent].children, part);
    if (tree.parts[parent].children.empty())
        detach(tree, parent);
}

void attach(Tree& tree, int part, int target, Side side) {
    const Axis axis = side == Side::Left || side == Side::Right ? Across : Down;
    int parent = parentIn(tree, target);
    if (tree.parts[parent].axis != axis) {
        const int wrapper = tree.add({.axis = axis, .children = {target}, .rough = tree.parts[target].rough});
        std::ranges::replace(tree.parts[parent].children, target, wrapper);
        parent = wrapper;
    }
    std::vector<int>& children = tree.parts[parent].children;
    const bool before = side == Side::Left || side == Side::Top;
    children.insert(std::ranges::find(children, target) + (before ? 0 : 1), part);
}

} // namespace

Tree seated(Tree tree, const Seats& seats) {
    for (int part = 0; part < std::ssize(seats); ++part) {
        const Seat& seat = seats[part];
        if (!tree.parts[part].fixed || seat.mode == Seat::Mode::Own)
            continue;
        if (seat.mode == Seat::Mode::Loose) {
            tree.parts[part].loose = tree.parts[part].isLeaf();
            continue;
        }
        detach(tree, part);
        tree.parts[part].rough = *tree.parts[part].fixed;
        if (seat.mode == Seat::Mode::Beside && seat.target != tree.root && liesBelowRoot(tree, seat.target))
            attach(tree, part, seat.target, seat.side);
        else
            tree.floating.push_back(part);
    }
    return tree;
}

std::vector<Seat> seatsFor(const Problem& problem, int part, std::span<const Box> cells) {
    const Tree& tree = problem.tree;
    const Part& own = tree.parts[part];
    std::vector<Seat> seats{{Seat::Mode::Own}, {Seat::Mode::Floating}};
    if (own.isLeaf() && !problem.elements[own.element].hasStraightEdges())
        seats.push_back({Seat::Mode::Loose});

    const Vec2 centre = own.fixed.value_or(own.rough).centre();
    int target = -1;
    double least = unbounded;
    for (int other = 0; other < std::ssize(tree.parts); ++other) {
        if (!tree.parts[other].isLeaf() || tree.parts[other].fixed || parentIn(tree, other) == part)
            continue;
        const Box& cell = cells[other];
        const double distance = length({centre.x - std::clamp(centre.x, cell.x, cell.right()),
                                        centre.y - std::clamp(centre.y, cell.y, cell.bottom())});
        if (distance < least) {
            least = distance;
            target = other;
        }
    }
    // Beside the nearest element, or beside one of the rows or columns around that.
    constexpr int levelsUp = 3;
    for (int level = 0; level < levelsUp && target >= 0 && target != tree.root; ++level) {
        const Vec2 offset = centre - cells[target].centre();
        seats.push_back({Seat::Mode::Beside, target, offset.x < 0 ? Side::Left : Side::Right});
        seats.push_back({Seat::Mode::Beside, target, offset.y < 0 ? Side::Top : Side::Bottom});
        target = parentIn(tree, target);
    }
    return seats;
}

} // namespace inlay::fill
