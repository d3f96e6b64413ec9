#pragma once

#include "core/compose/arranger.h"

namespace inlay {

/// A flowing text's ink is traced anew for each frame of a drag, and so as coarsely as if it were one of this
/// many.
inline constexpr std::size_t flowingInkCrowd = 2048;

/// Sets each flowing text around the ink that lies on it where the cells' `corners` are now. The solver then
/// closes up to the lines as they flow, and does not part the two.
void flowTextsAmong(std::span<Contents> contents, std::span<const Cell> cells, std::span<const Vec2> corners,
                    const Node& group, MediaLibrary& media);

} // namespace inlay
