#pragma once

#include "core/compose/arranger.h"

namespace inlay {

/// What a content group lays out, once its plain grids have dissolved into it.
struct Members {
    std::vector<Cell> cells;   ///< one for each element, in painting order
    std::vector<Region> grids; ///< the dissolved ones, parents first
};

Members membersOf(const Node& group, Size size);

/// Where the corner of an element's cell must lie in a group of that size, if it is pinned or locked.
std::optional<Vec2> fixedCorner(const Cell& cell, Size size);

} // namespace inlay
