#pragma once

#include "core/layout/retarget/problem.h"

namespace inlay::retarget {

/// Annealing as Zeng and others describe it: free rectangles, scaled into each grouping of the hierarchy,
/// then stretched, stacked and transposed, with any overlap rejected. It minimises the solver's own costs, so
/// that the two compare. The desktop views must not overlap.
Pages annealLiterally(const Problem& problem, int stepsForEachGrouping);

/// The least cost of all plans that keep the reading order and neither stretch nor transpose. It tries
/// 5^(views - 1) of them.
double leastCostByExhaustion(const Problem& problem);

} // namespace inlay::retarget
