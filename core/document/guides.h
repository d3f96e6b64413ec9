#pragma once

#include "core/document/properties.h"

#include <vector>

namespace inlay {

/// One of the two directions, as the coordinate that changes along it.
using PageAxis = double Vec2::*;
inline constexpr std::array<PageAxis, 2> bothAxes{&Vec2::x, &Vec2::y};

/// A line across the page that things snap to. It is never exported.
struct Guide {
    PageAxis axis; ///< that its position is measured along
    double position;

    bool operator==(const Guide&) const = default;
};

/// From the page's "guides": {"x": [...], "y": [...]}. What is no number is passed over.
std::vector<Guide> guidesOf(const Properties& page);
void setGuides(Properties& page, const std::vector<Guide>& guides);

} // namespace inlay
