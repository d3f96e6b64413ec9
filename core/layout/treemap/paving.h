#pragma once

#include "core/layout/treemap/block.h"

namespace inlay::treemap {

/// The generic algorithm: paves `box` with one cell for each size, in the order given. Sizes are positive.
/// `level` counts from 0 below the root.
void pave(std::span<const double> sizes, const Box& box, const Tiling& tiling, int level,
          std::span<Box> cells);

} // namespace inlay::treemap
