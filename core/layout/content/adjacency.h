#pragma once

#include "core/geometry/box.h"

#include <span>
#include <vector>

namespace inlay::content {

/// Two cells that face each other with nothing between them, or that overlap.
struct Link {
    int first;
    int second;
    Vec2 axis; ///< from the first to the second: {1, 0}, {0, 1}, or zero if they overlap

    bool operator==(const Link&) const = default;
};

/// Reads adjacency off the cells' geometry, so that gaps and hand arrangements need no special case.
/// Cells that meet only at a corner are not linked, and an empty box takes no part.
std::vector<Link> linksBetween(std::span<const Box> cells);

} // namespace inlay::content
