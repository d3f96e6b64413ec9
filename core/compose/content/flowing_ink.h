#pragma once

#include "core/compose/arranger.h"

namespace inlay {

/// Sets each flowing text around the ink that lies on it where the cells' `corners` are now. The solver then
/// closes up to the lines as they flow, and does not part the two.
void flowTextsAmong(std::span<Contents> contents, std::span<const Cell> cells, std::span<const Vec2> corners,
                    const Node& group, MediaLibrary& media);

} // namespace inlay
