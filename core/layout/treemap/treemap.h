#pragma once

#include "core/geometry/box.h"
#include "core/layout/treemap/tiling.h"
#include "core/layout/treemap/tree.h"

#include <span>
#include <stop_token>
#include <vector>

namespace inlay::treemap {

/// Both give way in small cells, so no leaf is ever squeezed away.
struct Spacing {
    double padding = 0; ///< between leaves; twice as much lies between the groups of the first level
    double header = 0;  ///< the strip above each group of the first level
};

/// The strip at the top of a first-level group's cell. It is empty where the group is too small for one.
Box headerOf(const Box& cell, const Spacing& spacing);

/// One cell for each node, which is empty where its size is 0. `levels` holds the tiling for each level, and
/// the last one also serves all below it. Once `stop` is requested, the result is of no use.
std::vector<Box> layOut(const Tree& tree, const Box& box, std::span<const Tiling> levels,
                        const Spacing& spacing = {}, const std::stop_token& stop = {});

} // namespace inlay::treemap
