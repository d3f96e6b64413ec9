#pragma once

#include "core/layout/treemap/block.h"

#include <functional>

namespace inlay::treemap {

/// What it costs to give an item a cell of that width over height.
using CellCost = std::function<double(std::size_t item, double shape)>;

/// Paves `box` with the blocks whose cells cost least in all. Sizes are positive and descending.
/// Only the last `searched` items or so are searched: before them, squarify is close to square anyway.
void searchPaving(std::span<const double> sizes, const Box& box, const CellCost& cost, std::size_t searched,
                  std::span<Box> cells);

} // namespace inlay::treemap
