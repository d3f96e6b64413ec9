#pragma once

#include "core/layout/fill/placement.h"

namespace inlay::fill {

/// Another way to arrange a page's elements, which keeps its units, its reading order and its two ends.
struct Arrangement {
    /// Where the lead lies. Arrangements of one family look alike.
    enum class Family { Top, Bottom, Middle, Left, Right, Centre, TopLeft, TopRight, BesideTitle };

    Family family;
    /// The original's parts keep their indices, and the new rows and columns come after them. Elements have
    /// sizes that owe nothing to the original's cells, so that all arrangements' costs compare.
    Problem problem;
    int lead = -1; ///< the element that the rest are arranged around

    // Once it is judged:
    Placement placement;
    double cost = 0;
    bool fits = false;
};

/// Every arrangement that is worth a try.
std::vector<Arrangement> arrangementsOf(const Problem& problem);

/// Solves it roughly.
void judge(Arrangement& arrangement);

/// The best few of those that fit, each clearly unlike the others and unlike `current`, which holds the
/// elements' boxes as they are.
std::vector<Arrangement> bestOf(std::vector<Arrangement> judged, std::span<const Box> current,
                                std::size_t count);

} // namespace inlay::fill
