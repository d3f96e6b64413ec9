#pragma once

#include "core/layout/fill/problem.h"

namespace inlay::fill {

/// Makes `parts`, which were placed by hand, the leaves of rows and columns, and returns the part that holds
/// them all. Where no straight cut is free, it takes the one that crosses least.
int sliceIntoParts(Tree& tree, std::vector<int> parts, std::span<const Element> elements);

} // namespace inlay::fill
