#pragma once

#include "core/layout/retarget/problem.h"

#include <span>

namespace inlay::retarget {

/// Each view's neighbours.
using Graph = std::vector<ViewSet>;

/// The length that both boxes cover across, and down. A negative one is the gap between them.
inline Vec2 overlapOf(const Box& a, const Box& b) {
    return {std::min(a.right(), b.right()) - std::max(a.x, b.x),
            std::min(a.bottom(), b.bottom()) - std::max(a.y, b.y)};
}

/// Boxes that share less than this of a side only meet at a corner.
inline constexpr double cornerLength = 4;

/// Whether the boxes face each other across less than `reach`, or overlap.
inline bool touch(const Box& a, const Box& b, double reach) {
    const Vec2 overlap = overlapOf(a, b);
    return std::max(overlap.x, overlap.y) > cornerLength && std::min(overlap.x, overlap.y) > -reach;
}

/// Whether `a` is straight above `b`, or straight to its left.
bool precedes(const Box& a, const Box& b);

/// Links the boxes that touch across the gaps that are usual among them.
Graph topologyOf(std::span<const Box> boxes);

/// The paper's Weisfeiler-Lehman distance between two graphs on the same views. As every view has a label of
/// its own, one round of relabelling decides, and all that counts is how many keep exactly their neighbours.
constexpr double weisfeilerLehmanDistance(int views, int unchanged) {
    return 1 - static_cast<double>(views + unchanged) / (3 * views - unchanged);
}

} // namespace inlay::retarget
