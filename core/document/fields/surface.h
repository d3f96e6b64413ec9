#pragma once

#include "core/document/field.h"
#include <array>

namespace inlay {

enum class ShapeKind { Rectangle, Ellipse, Line, Arrow };
enum class Dash { Solid, Dashed, Dotted };
enum class EndMark { None, Dot, Ring, Arrow };

// On shapes, and on groups and texts, which a background or a stroke makes into panels.
namespace field {
inline constexpr ColorField surfaceColor{"background", "transparent"};
/// Makes the background a gradient, which ends in this colour.
inline constexpr ColorField gradientTo{"gradientTo", "transparent"};
/// Where the gradient runs to, in degrees clockwise from the top.
inline constexpr NumberField gradientAngle{"gradientAngle", 180, -360, 360};
/// A border, or a line.
inline constexpr ColorField stroke{"stroke", "transparent"};
inline constexpr NumberField strokeWidth{"strokeWidth", 1, 0, 500};
inline constexpr std::array dashNames{"solid", "dashed", "dotted"};
inline constexpr ChoiceField<Dash> dash{"dash", Dash::Solid, dashNames};
inline constexpr NumberField cornerRadius{"cornerRadius", 0, 0, 5000};
inline constexpr std::tuple surfaceFields{surfaceColor, gradientTo, gradientAngle, stroke,
                                          strokeWidth,  dash,       cornerRadius};
} // namespace field

// On shapes.
namespace field {
inline constexpr std::array shapeKindNames{"rectangle", "ellipse", "line", "arrow"};
/// A line or an arrow runs along the middle of its box, by the longer side.
inline constexpr ChoiceField<ShapeKind> draw{"draw", ShapeKind::Rectangle, shapeKindNames};
inline constexpr std::array endMarkNames{"none", "dot", "ring", "arrow"};
inline constexpr ChoiceField<EndMark> startMark{"startMark", EndMark::None, endMarkNames};
/// Unset, an arrow has a head and a line nothing.
inline constexpr ChoiceField<EndMark> endMark{"endMark", EndMark::None, endMarkNames};
/// The elements that a line's ends hold on to.
inline constexpr ReferenceField startAt{{"startAt"}};
inline constexpr ReferenceField endAt{{"endAt"}};
/// Where only one end holds on, the other one, measured from that element's centre.
inline constexpr PointField looseEnd{"looseEnd", {-160, -120}};
inline constexpr std::tuple shapeFields{draw, startMark, endMark, startAt, endAt, looseEnd};
} // namespace field

// On shapes and pictures.
namespace field {
/// Takes no room, and lies behind the layout.
inline constexpr FlagField backdrop{"backdrop"};
/// A backdrop's box, as shares of the page. Unset, it is the whole page.
inline constexpr BoxField pageShare{"pageShare"};
inline constexpr std::tuple backdropFields{backdrop, pageShare};
} // namespace field

} // namespace inlay
