#pragma once

#include "core/layout/pack/appearance.h"

namespace inlay::pack {

/// Sets the area and all that concerns colour. `pixels` are premultiplied ARGB, and some are not clear.
void measureColor(Appearance& look, std::span<const std::uint32_t> pixels, double cellArea);

} // namespace inlay::pack
