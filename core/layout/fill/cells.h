#pragma once

#include "core/layout/fill/stack.h"
#include "core/layout/fill/structure.h"

namespace inlay::fill {

/// Sets every part's cell along one axis, given the range of each element. Edges that were in line stay so,
/// and those that would nearly meet are snapped. Returns how many lines could not be kept.
int divide(const Problem& problem, const Structure& structure, std::span<const double> stretches, Axis axis,
           std::span<const Range> elementRanges, std::span<Box> cells);

} // namespace inlay::fill
