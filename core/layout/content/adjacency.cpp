#include "core/layout/content/adjacency.h"

#include "core/geometry/axis.h"

namespace inlay::content {
namespace {

/// Overlaps up to this are rounding, or a hand's imprecision.
constexpr double touchTolerance = 1;

/// Takes `blocker` out of `view`, and tells whether it could be seen.
bool obstruct(std::vector<Interval>& view, Interval blocker) {
    bool seen = false;
    std::vector<Interval> rest;
    for (const Interval part : view) {
        seen = seen || std::min(part.to, blocker.to) - std::max(part.from, blocker.from) > touchTolerance;
        for (const Interval piece : {Interval{part.from, std::min(part.to, blocker.from)},
                                     Interval{std::max(part.from, blocker.to), part.to}})
            if (piece.to - piece.from > touchTolerance)
                rest.push_back(piece);
    }
    view = std::move(rest);
    return seen;
}

/// Links each cell to those that it sees to its right, and with `overlaps` also to those that it overlaps.
void linkRightwards(std::span<const Box> cells, Vec2 axis, bool overlaps, std::vector<Link>& links) {
    std::vector<int> order;
    for (int i = 0; i < std::ssize(cells); ++i)
        if (!cells[i].empty())
            order.push_back(i);
    std::ranges::stable_sort(order, {}, [&](int i) { return cells[i].x; });

    for (auto from = order.begin(); from != order.end(); ++from) {
        const Box& cell = cells[*from];
        std::vector<Interval> view{{cell.y, cell.bottom()}};
        for (auto to = from + 1; to != order.end() && !view.empty(); ++to) {
            const Box& other = cells[*to];
            if (std::min(cell.bottom(), other.bottom()) - std::max(cell.y, other.y) <= touchTolerance)
                continue;
            if (other.x < cell.right() - touchTolerance) {
                if (overlaps)
                    links.push_back({*from, *to, {}});
            } else if (obstruct(view, {other.y, other.bottom()})) {
                links.push_back({*from, *to, axis});
            }
        }
    }
}

} // namespace

std::vector<Link> linksBetween(std::span<const Box> cells) {
    std::vector<Box> transposed;
    for (const Box& cell : cells)
        transposed.push_back({cell.y, cell.x, cell.h, cell.w});
    std::vector<Link> links;
    linkRightwards(cells, {1, 0}, true, links);
    linkRightwards(transposed, {0, 1}, false, links);
    return links;
}

} // namespace inlay::content
