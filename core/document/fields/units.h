#pragma once

#include "core/document/field.h"
#include "core/support/limits.h"

namespace inlay {

enum class UnitMark { Square, Circle };

/// [x, y], each from 0 to 100.
struct GapField : PointField {
    static QString expected(const QJsonValue& json) {
        const Box allowed{0, 0, 100, 100};
        const bool fine = PointField::expected(json).isEmpty() && allowed.contains(PointField{}.read(json));
        return fine ? "" : "[x, y], each from 0 to 100";
    }
};

// On a unit chart. A treemap with a `unitAmount` fills its cells with such units.
namespace field {

/// The column that colours the units. Unset, a likely one is chosen. Empty, there is none.
inline constexpr TextField category{"category"};
/// How many units there are in all. A table's categories share them out.
inline constexpr NumberField count{"count", 100, 0, limits::rows};
/// Instead of a count, how much one unit stands for.
inline constexpr NumberField unitAmount{"unitAmount", 1, 1e-12, 1e30};
/// What is counted, such as "people", for the legend.
inline constexpr TextField unitName{"unitName"};
/// Shows what is left over as a part-filled unit, instead of rounding it.
inline constexpr FlagField partUnit{"partUnit"};
inline constexpr FlagField sideBySide{"sideBySide"};

inline constexpr std::array unitShapeNames{"square", "circle"};
inline constexpr ChoiceField<UnitMark> unitShape{"unitShape", UnitMark::Square, unitShapeNames};
/// A picture in place of the shape.
inline constexpr LinkField icon{"icon"};
/// Paints the picture in its category's colour. Unset, only where there are categories.
inline constexpr FlagField tint{"tint", true};
/// Width over height. Unset, it is the picture's.
inline constexpr NumberField unitAspect{"unitAspect", 1, 0.01, 100};
/// As shares of a unit's width and height.
inline constexpr GapField unitGap{{"unitGap", {0.15, 0.15}}};

inline constexpr std::tuple unitFields{category,  count, unitAmount, unitName,   partUnit, sideBySide,
                                       unitShape, icon,  tint,       unitAspect, unitGap};

} // namespace field
} // namespace inlay
