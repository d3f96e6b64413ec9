#pragma once

#include "core/layout/retarget/plan.h"
#include "core/layout/retarget/topology.h"

namespace inlay::retarget {

/// What the desktop page says about its views, and a device's pages should keep.
struct Source {
    explicit Source(std::span<const View> views);

    Graph graph;
    Plan hierarchy; ///< in reading order
    std::vector<ViewSet> branches;
    /// Sets of more than one small multiple.
    std::vector<ViewSet> multiples;
    /// Each heading with the view that follows it.
    std::vector<ViewSet> headings;

    // For each view:
    std::vector<ViewSet> family;    ///< its small multiples, and itself
    std::vector<ViewSet> later;     ///< the views that are read after it
    std::vector<ViewSet> following; ///< those straight below it, or straight to its right
    std::vector<double> share;      ///< of all views' area
};

/// How much of a box the view covers. Only a picture leaves some of it empty.
inline double areaIn(const View& view, const Box& box) {
    return view.kind == Kind::Picture ? fitted({view.aspect, 1}, box).area() : box.area();
}

} // namespace inlay::retarget
