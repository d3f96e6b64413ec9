#pragma once

#include "core/geometry/box.h"

#include <cstddef>
#include <span>
#include <vector>

namespace inlay::units {

struct UnitShape {
    double aspect = 1; ///< width over height
    Vec2 gap;          ///< between units, as shares of their width and height
};

/// Units in columns, each filled from the top. Only the last column may be short.
struct UnitGrid {
    std::size_t count = 0;
    std::size_t rows = 1;
    Size unit;
    Vec2 origin;
    Vec2 step;

    std::size_t columns() const { return (count + rows - 1) / rows; }
    Box cell(std::size_t index) const {
        const std::size_t column = index / rows;
        return {origin.x + step.x * column, origin.y + step.y * (index % rows), unit.w, unit.h};
    }
    Box extent() const;
};

/// The largest units whose rows fill the box's height exactly. Spare width goes between the columns.
/// A single column that is too wide for that is as wide as the box, and evenly spaced.
UnitGrid fillBox(std::size_t count, const Box& box, const UnitShape& shape);

/// One grid for each count, side by side, with the largest common unit. Each is at least `leastWidth` wide,
/// where the box allows that.
std::vector<UnitGrid> fillSideBySide(std::span<const std::size_t> counts, const Box& box,
                                     const UnitShape& shape, double leastWidth);

} // namespace inlay::units
