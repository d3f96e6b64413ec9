#pragma once

#include "core/geometry/box.h"

#include <array>

namespace inlay {

/// Also an index into a pair of values, one for each direction.
enum Axis : int { Across, Down };
inline constexpr std::array axes{Across, Down};

/// A box's extent along one axis.
struct Interval {
    double from = 0;
    double to = 0;

    double length() const { return to - from; }
    double middle() const { return (from + to) / 2; }
};

inline Interval intervalOf(const Box& box, Axis axis) {
    return axis == Across ? Interval{box.x, box.right()} : Interval{box.y, box.bottom()};
}

inline void setInterval(Box& box, Axis axis, Interval interval) {
    (axis == Across ? box.x : box.y) = interval.from;
    (axis == Across ? box.w : box.h) = interval.length();
}

inline double& along(Vec2& v, Axis axis) {
    return axis == Across ? v.x : v.y;
}

inline double along(const Vec2& v, Axis axis) {
    return axis == Across ? v.x : v.y;
}

inline double lengthOf(Size size, Axis axis) {
    return axis == Across ? size.w : size.h;
}

} // namespace inlay
