#pragma once

#include "core/layout/treemap/tree.h"

#include <span>

namespace inlay::treemap {

/// A root with one leaf for each size.
Tree flatTree(std::span<const double> sizes);

/// `levels` deep, with from `fewest` to `most` children in each group, and log-normal leaves.
Tree randomTree(int levels, int fewest, int most, unsigned seed);

} // namespace inlay::treemap
