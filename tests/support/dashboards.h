#pragma once

#include "core/layout/retarget/problem.h"

namespace inlay::retarget {

inline constexpr Box phoneArea{8, 8, 374, 828};
inline constexpr Box tabletArea{8, 8, 752, 1008};

/// Wireframe views of one kind in those boxes.
Problem problemOf(const std::vector<Box>& boxes, const Box& area, Kind kind = Kind::Line);

/// Rows of mixed views on a desktop page. `jitter` moves each by up to that much, which makes gaps, overlaps
/// and pinwheels.
Problem randomDashboard(int views, std::uint32_t seed, const Box& area, double jitter = 0);

} // namespace inlay::retarget
