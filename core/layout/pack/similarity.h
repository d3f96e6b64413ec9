#pragma once

#include "core/geometry/box.h"
#include "core/layout/pack/feature.h"

namespace inlay::pack {

/// A point for each of `count` elements, near those of elements with like features: classical
/// multidimensional scaling. They differ most along x.
std::vector<Vec2> scaleToPlane(std::span<const Feature* const> features, std::size_t count);

} // namespace inlay::pack
