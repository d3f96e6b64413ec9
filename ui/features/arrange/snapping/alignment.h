#pragma once

#include "core/document/guides.h"

// The arithmetic of aligning and distributing. Each function gives one shift for each footprint.

namespace inlay::ui {

/// What is lined up: a box or, with an outline, the ink within that box.
struct Footprint {
    Box box;
    std::vector<Vec2> outline;
    double pitch = 1; ///< no step along the outline is longer, on either axis
};

/// Lines up the points at `share` of each box with that of `target`: 0 is the left or top, and 1 the right or
/// bottom.
std::vector<Vec2> alignmentShifts(std::span<const Footprint> prints, const Box& target, PageAxis axis,
                                  double share);

/// Makes the gaps between neighbours equal, and keeps the first and the last in place. A gap is how far one
/// could slide along the axis before it touches the next.
std::vector<Vec2> distributionShifts(std::span<const Footprint> prints, PageAxis axis);

inline PageAxis across(PageAxis axis) {
    return axis == &Vec2::x ? &Vec2::y : &Vec2::x;
}

} // namespace inlay::ui
