#pragma once

#include "core/layout/retarget/problem.h"

#include <optional>

// The designer's own moves on a layout. They keep every view legible, and take no search.

namespace inlay::retarget {

/// A gap between views, or the lower edge of a page's last row.
struct Edge {
    bool upright = false; ///< it moves sideways
    Box gap;
    /// The views that end at it, and those that begin there.
    ViewSet before = 0;
    ViewSet after = 0;
    /// How far it can move, back and forth.
    double leastShift = 0;
    double mostShift = 0;
};

std::vector<Edge> edgesOf(const Page& page, const Problem& problem);
Page withEdgeMoved(Page page, const Edge& edge, double shift);

/// Where a view is to go.
struct Landing {
    /// `Swap` changes places with the other view. `End` is a new last row, and needs no other view.
    enum class Side { Swap, Left, Top, Right, Bottom, End };

    std::size_t page = 0; ///< one past the last makes a new one
    Side side = Side::End;
    int other = 0;

    bool operator==(const Landing&) const = default;
};

/// The pages that the view leaves and joins are sized afresh. Nothing, if there is no room for it.
std::optional<Pages> withViewMoved(Pages pages, int view, const Landing& landing, const Problem& problem);

} // namespace inlay::retarget
