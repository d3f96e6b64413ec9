#pragma once

#include "core/layout/content/constraints.h"

namespace inlay::content {

enum class Ties { Kept, Dropped };

/// Changes `moves` as little as it can, by mass, to meet the constraints and keep ink inside the area.
void enforce(std::span<Constraint> constraints, const Problem& problem, std::span<const Vec2> offsets,
             std::span<const double> masses, std::span<Vec2> moves, Ties ties = Ties::Kept);

} // namespace inlay::content
