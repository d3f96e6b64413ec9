#pragma once

#include "core/geometry/box.h"

#include <cstdint>
#include <vector>

namespace inlay::retarget {

/// Views by index, one bit each. That is why a problem has at most 64.
using ViewSet = std::uint64_t;

constexpr ViewSet only(std::size_t view) {
    return ViewSet{1} << view;
}

enum class Kind {
    Bar,
    Line,
    Area,
    Point,
    Map,
    Arc,
    Table,
    Tile, ///< a number or a caption that is drawn to suit its box
    Other,
    Text,    ///< takes the height that its lines need
    Picture, ///< keeps its proportions inside its box
    Fluid    ///< is as good in one shape as in another, like a treemap
};

struct View {
    Box source; ///< on the desktop page
    Kind kind = Kind::Other;
    double aspect = 1; ///< the width over height that suits it
    Size least;        ///< the smallest legible box, in whole pixels
    /// The same once its axes are swapped. Empty if they cannot be.
    Size leastTransposed;
    /// For text: the heights that it needs, at ascending widths.
    std::vector<Size> wraps;
    double sizeWeight = 1;
    double aspectWeight = 1;

    bool transposable() const { return !leastTransposed.empty(); }
};

struct Placement {
    int view = 0;
    Box box;
    bool transposed = false;

    bool operator==(const Placement&) const = default;
};

/// In reading order.
using Page = std::vector<Placement>;
using Pages = std::vector<Page>;

struct Weights {
    double space = 1;
    double size = 1;
    double aspect = 1;
    double topology = 1;
};

struct Problem {
    /// Each must fit into `area` at its least size.
    std::vector<View> views;
    Box area; ///< of every page
    double gap = 0;
    Weights weights;
    /// Each of these shares a page if it can.
    std::vector<ViewSet> together;
    /// Pages that the designer arranged, which keep their order. Holes in them are closed and overlaps
    /// resolved. None is empty, and no view is on two.
    Pages pinned;
};

/// The height below which the view is illegible at that width.
inline double leastHeight(const View& view, bool transposed, double width) {
    double height = (transposed ? view.leastTransposed : view.least).h;
    if (view.wraps.empty())
        return height;
    std::size_t step = 0;
    while (step + 1 < view.wraps.size() && view.wraps[step + 1].w <= width)
        ++step;
    return std::max(height, view.wraps[step].h);
}

inline double leastWidth(const View& view, bool transposed) {
    return (transposed ? view.leastTransposed : view.least).w;
}

inline bool isLegible(const View& view, const Placement& placement) {
    constexpr double slack = 0.5;
    return placement.box.w + slack >= leastWidth(view, placement.transposed) &&
           placement.box.h + slack >= leastHeight(view, placement.transposed, placement.box.w + slack);
}

} // namespace inlay::retarget
