#pragma once

#include "core/layout/content/problem.h"

namespace inlay::content {

/// A straight edge or a centre line that the eye follows.
struct Edge {
    int element;     ///< or -1 for a margin or a guide of the page
    Axis axis;       ///< that its position is measured along
    int kind;        ///< only edges of one kind line up, such as left ones
    double position; ///< with the element at home
    double reach;    ///< how far it may move to line up
};

/// Two elements of one unit, of which `second` follows `first` along the axis.
struct Bond {
    int first;
    int second;
    Axis axis;
    bool firstStays; ///< while the other closes up to it
};

/// Moves the elements' homes so that units are closed up and edges that nearly met do, and ties them so that
/// this lasts.
void lineUp(Problem& problem, std::vector<Edge> edges, std::span<const Bond> bonds);

/// Makes tied elements lie equally far from their homes, as they must at the start of a run.
void restoreTies(const Problem& problem, std::span<Vec2> offsets);

} // namespace inlay::content
