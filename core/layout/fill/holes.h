#pragma once

#include "core/geometry/box.h"

#include <span>

namespace inlay::fill {

/// The typical distance from a point of `area` to the nearest box or to the area's edge. It is a power mean,
/// in which one wide hole outweighs many narrow gaps.
double holeRadius(const Box& area, std::span<const Box> boxes);

} // namespace inlay::fill
