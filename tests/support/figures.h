#pragma once

#include "core/layout/callouts/problem.h"

namespace inlay::test {

/// A round figure in the middle of a page of 1200 by 900, under a title, with labels for random points on it.
callouts::Problem labelledDisc(int labels, unsigned seed);

/// Found by stepping along each leader, without the solver's own geometry. A pair counts once.
int faultsIn(const callouts::Problem& problem, const std::vector<callouts::Placement>& placements);

} // namespace inlay::test
