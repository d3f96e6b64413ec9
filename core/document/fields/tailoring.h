#pragma once

#include "core/document/field.h"

#include <array>

namespace inlay {

enum class LegendPosition {
    Auto,
    Top,
    Right,
    Bottom,
    Left,
    TopLeft,
    TopRight,
    BottomLeft,
    BottomRight,
    None
};

// What a designer sets on one chart, over its specification. Each counts only where it is present.
namespace field {

/// An empty one removes the chart's own.
inline constexpr TextField chartTitle{"chartTitle"};
inline constexpr NumberField tickCount{"tickCount", 5, 1, 50};
inline constexpr NumberField labelSize{"labelSize", 12, 6, 72};
/// Of the horizontal axis's labels, in degrees clockwise.
inline constexpr NumberField labelAngle{"labelAngle", 0, -90, 90};

inline constexpr std::array legendPositionNames{
    "auto", "top", "right", "bottom", "left", "top-left", "top-right", "bottom-left", "bottom-right", "none"};
inline constexpr ChoiceField<LegendPosition> legendPosition{"legendPosition", LegendPosition::Auto,
                                                            legendPositionNames};

} // namespace field

// What retargeting sets on charts and texts. A document may set them too.
namespace field {

inline constexpr FlagField swapAxes{"swapAxes"};
/// Whether type, labels and legends are adapted so that the view can be read in its box.
inline constexpr FlagField tailor{"tailor"};
/// Of a tailored view's type, as far as that lies above the least size.
inline constexpr NumberField textScale{"textScale", 1, 0.1, 10};

inline constexpr std::tuple tailoringFields{chartTitle,     tickCount, labelSize, labelAngle,
                                            legendPosition, swapAxes,  tailor,    textScale};

} // namespace field
} // namespace inlay
