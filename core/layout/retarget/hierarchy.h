#pragma once

#include "core/layout/retarget/plan.h"
#include "core/layout/retarget/topology.h"

#include <optional>

namespace inlay::retarget {

/// The slice-and-dice hierarchy of any boxes, as a plan of one page. Rows come before columns. Where no
/// straight cut divides the boxes, as in a pinwheel or an overlay, it takes the cut that crosses least.
/// On a device's page, `gap` tells cuts that go right through from edges that nearly line up.
Plan sliceAndDice(Page page, std::optional<double> gap = std::nullopt);

/// The views under each inner node of a page's hierarchy, but for the root.
std::vector<ViewSet> branchesOf(const Plan& page);

/// For each view, its small multiples and itself: all that it reaches through neighbours of its kind and
/// size.
std::vector<ViewSet> smallMultiplesOf(std::span<const View> views, const Graph& graph);

} // namespace inlay::retarget
