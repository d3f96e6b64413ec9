#pragma once

#include "core/geometry/axis.h"
#include "core/geometry/proximity.h"

#include <optional>
#include <stop_token>

namespace inlay::content {

/// A point that moves with another element.
struct Anchor {
    int host;
    Vec2 point; ///< in the coordinates of the host's ink
};

/// Elements only ever slide, so a layout is one offset for each: where the origin of its ink lies.
struct Element {
    SilhouettePtr ink;
    Box cell;  ///< in the grid or hand arrangement
    Vec2 home; ///< its offset in that cell
    double margin = 0;
    std::optional<bool> central; ///< overrules the graph
    std::optional<Vec2> fixed;   ///< the offset that it must keep
    /// Anchors must not form a cycle, and a fixed element has none.
    std::optional<Anchor> anchor;
    int unit = -1;       ///< shared with what it belongs to, as a caption does with its chart
    bool isText = false; ///< it is never left on another text
    bool asleep = false; ///< nothing pulls it, though it may be pushed

    /// Whether forces move it.
    bool free() const { return !fixed && !anchor; }
    Placed at(Vec2 offset) const { return {ink.get(), offset}; }
};

inline double marginBetween(const Element& a, const Element& b) {
    return std::max(a.margin, b.margin);
}

/// A unit keeps others this many margins off, which is farther than its own parts.
inline constexpr double betweenUnits = 1.35;

/// How near two elements come of their own accord.
inline double restingGapBetween(const Element& a, const Element& b) {
    return marginBetween(a, b) * (a.unit == b.unit ? 1 : betweenUnits);
}

/// Free elements that move as one along an axis, so that their edges stay in line.
struct Tie {
    Axis axis;
    std::vector<int> elements;
    bool held = false; ///< they are in line with the page, and so do not move that way at all
};

/// Three elements of one width in a row, whose two gaps stay equal.
using EvenSpacing = std::array<int, 3>;

struct Problem {
    Box area; ///< ink stays inside
    std::vector<Element> elements;
    /// Each element is in at most one tie on each axis. Ties give way only where margins could not hold.
    std::vector<Tie> ties;
    std::vector<EvenSpacing> spacings;
    /// No other ink rises above the header's, or sinks below the footer's.
    std::vector<int> header;
    std::vector<int> footer;
    /// Cuts a long step short, after which the solver is of no more use.
    std::stop_token stop;
};

/// Where things are. It is all that a run needs to go on from an earlier one.
struct State {
    std::vector<Vec2> offsets;
    /// How far the point that central elements gather on has moved, to keep the whole centred.
    Vec2 hubShift;
};

/// The offsets that keep an element's ink inside `area`. Where it is too large, the one that centres it.
inline Box offsetsWithin(const Element& element, const Box& area) {
    const Box& ink = element.ink->bounds();
    return Box::around(area.centre() - ink.centre(),
                       {std::max(0.0, area.w - ink.w), std::max(0.0, area.h - ink.h)});
}

inline Vec2 nearestIn(const Box& box, Vec2 point) {
    return {std::clamp(point.x, box.x, box.right()), std::clamp(point.y, box.y, box.bottom())};
}

/// `v`, shortened to `most` if it is longer.
inline Vec2 capped(Vec2 v, double most) {
    const double size = length(v);
    return size > most ? v * (most / size) : v;
}

} // namespace inlay::content
