#pragma once

#include "core/geometry/silhouette.h"

#include <limits>

// How near two silhouettes are. Each one's outline is looked up in the other's field, which costs a perimeter
// rather than an area. A gap allows for the size of the cells, so the real inks are never nearer than it
// says. It is negative where they overlap.

namespace inlay {

/// A silhouette moved by `offset`.
struct Placed {
    const Silhouette* shape;
    Vec2 offset;

    Box bounds() const { return shape->bounds().translated(offset); }
};

/// A place where two silhouettes come close.
struct Contact {
    double gap;
    Vec2 normal; ///< moving the second one this way widens the gap
    Vec2 point;  ///< on the outline of either
};

/// By how much a gap may fall short of the distance between the two masks.
double gapAllowance(const Silhouette& a, const Silhouette& b);

/// The smallest gap, or `limit` if there is none below it. The search ends early at any gap below `enough`.
double gapBetween(const Placed& a, const Placed& b, double limit,
                  double enough = -std::numeric_limits<double>::infinity());

/// The closest contact in each direction, among those with a gap below `limit`. A shape in a pocket gets one
/// for each wall, where a summed gradient would cancel.
std::vector<Contact> contactsBetween(const Placed& a, const Placed& b, double limit);

} // namespace inlay
