#include "core/layout/retarget/topology.h"

#include <limits>

namespace inlay::retarget {
namespace {

/// The median distance from a box to the nearest one that it faces.
double usualGap(std::span<const Box> boxes) {
    constexpr double far = std::numeric_limits<double>::infinity();
    std::vector<double> gaps;
    for (const Box& box : boxes) {
        double nearest = far;
        for (const Box& other : boxes) {
            const Vec2 overlap = overlapOf(box, other);
            if (&other != &box && touch(box, other, far))
                nearest = std::min(nearest, -std::min(overlap.x, overlap.y));
        }
        if (nearest < far)
            gaps.push_back(nearest);
    }
    std::ranges::sort(gaps);
    return gaps.empty() ? 0 : gaps[gaps.size() / 2];
}

} // namespace

bool precedes(const Box& a, const Box& b) {
    constexpr double slack = 1;
    const Vec2 overlap = overlapOf(a, b);
    return (overlap.x > cornerLength && a.bottom() <= b.y + slack) ||
           (overlap.y > cornerLength && a.right() <= b.x + slack);
}

Graph topologyOf(std::span<const Box> boxes) {
    constexpr double leastReach = 32;
    const double reach = std::max(leastReach, 1.5 * usualGap(boxes));
    Graph graph(boxes.size());
    for (std::size_t a = 0; a < boxes.size(); ++a) {
        for (std::size_t b = 0; b < boxes.size(); ++b) {
            if (a != b && touch(boxes[a], boxes[b], reach))
                graph[a] |= only(b);
        }
    }
    return graph;
}

} // namespace inlay::retarget
