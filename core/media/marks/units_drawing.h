#pragma once

#include "core/document/fields/units.h"
#include "core/layout/units/unit_grid.h"
#include "core/media/drawing.h"

#include <string>

namespace inlay {

/// What each unit looks like.
struct UnitLook {
    UnitMark shape = UnitMark::Square;
    DrawingPtr icon; ///< in place of the shape
    bool tinted = true;
};

/// The units of one category, which follow each other in a grid.
struct UnitRun {
    units::UnitGrid grid;
    std::size_t first = 0;
    std::size_t count = 0;
    QColor color;
    std::string category;
    /// The share of the last unit, from the top, that is at full strength.
    double lastFilled = 1;
};

/// The units' ids are `idPrefix` and a number from 1. Without a prefix they are no leaves, but a picture.
DrawingPtr drawUnits(std::vector<UnitRun> runs, UnitLook look, Size size, std::string idPrefix = {});

} // namespace inlay
