#pragma once

#include "core/document/length.h"
#include "core/geometry/box.h"

#include <QString>

#include <vector>

namespace inlay::ui {

struct PagePreset {
    QString name;
    Size size; ///< in CSS pixels; paper is upright
    LengthUnit unit;

    bool isPaper() const { return unit != LengthUnit::Pixel; }
};

/// Paper first, then screens.
const std::vector<PagePreset>& pagePresets();
/// The preset of that size, where paper may lie either way. Null if there is none.
const PagePreset* presetOf(Size page);

/// Such as "210 × 297 mm".
QString describeSize(Size size, LengthUnit unit);
/// The same after the name of its preset, if it has one.
QString describePage(Size page, LengthUnit unit);

} // namespace inlay::ui
