#pragma once

#include "core/layout/retarget/plan.h"
#include "core/layout/retarget/topology.h"

#include <limits>

namespace inlay::retarget {

/// What the desktop page says about its views, and a device's pages should keep.
struct Source {
    explicit Source(std::span<const View> views);

    Box bounds; ///< of all views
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

/// How far a view can be stretched before it leaves part of its box empty. A map's title and legend give a
/// little.
inline double giveOf(const View& view) {
    return view.kind == Kind::Picture ? 1
           : view.kind == Kind::Map   ? 1.5
                                      : std::numeric_limits<double>::infinity();
}

/// How much of a box the view covers.
inline double areaIn(const View& view, const Box& box) {
    const double give = giveOf(view);
    return std::min(box.w, box.h * view.aspect * give) * std::min(box.h, box.w / view.aspect * give);
}

} // namespace inlay::retarget
