#pragma once

#include "core/document/field.h"

#include <array>

namespace inlay {

enum class Align { Left, Center, Right };
enum class VerticalAlign { Top, Middle, Bottom };
enum class Placeholder { Bar, Line, Area, Point, Map, Arc, Table, Text, Other };

/// [x, y, w, h] within [0, 0, 1, 1], which is also its default.
struct CropField : BoxField {
    static Box read(const QJsonValue& json) {
        return json.isArray() ? BoxField::read(json) : Box{0, 0, 1, 1};
    }
    static QString expected(const QJsonValue& json) {
        constexpr double least = 1e-3;
        const Box box = read(json);
        const Box whole = Box{0, 0, 1, 1}.grown(1e-6);
        const bool fine = BoxField::expected(json).isEmpty() && std::min(box.w, box.h) >= least &&
                          whole.contains(box.origin()) && whole.contains(box.pointAt({1, 1}));
        return fine ? "" : "[x, y, w, h] as shares of the picture, from 0 to 1";
    }
};

// Pictures and charts.
namespace field {

inline constexpr LinkField source{"source"};
/// Whether a photo on a plain background is cut out of it.
inline constexpr FlagField cutOut{"cutOut", true};
/// Values for a chart's parameters, by name.
inline constexpr ObjectField params{"params"};
/// Takes the place of a linked chart's specification, once that has been edited in Inlay.
inline constexpr ObjectField chartSpec{"spec"};
/// Which one of a concatenation's views the leaf shows, counted from 1.
inline constexpr NumberField chartView{"view", 1, 1, 10000};

/// The part of a picture that is shown, as shares of its width and height.
inline constexpr CropField crop{{"crop"}};
inline constexpr FlagField flipAcross{"flipAcross"};
inline constexpr FlagField flipDown{"flipDown"};
/// Prints a picture in this one ink: black becomes it, and white stays.
inline constexpr ColorField tintColor{"tintColor", "transparent"};
/// Turns an SVG's colours to the nearest hues of the theme.
inline constexpr FlagField themeColors{"themeColors"};

inline constexpr std::tuple pictureLookFields{crop, flipAcross, flipDown, tintColor, themeColors};
inline constexpr std::tuple pictureFields{source, cutOut};
inline constexpr std::tuple chartFields{source, params, chartSpec, chartView};

} // namespace field

// Text.
namespace field {

inline constexpr TextField text{"text"};
inline constexpr TextField font{"font", "Inter"};
inline constexpr NumberField fontSize{"fontSize", 16, 1, 5000};
inline constexpr NumberField fontWeight{"fontWeight", 400, 100, 1000};
inline constexpr FlagField italic{"italic"};
inline constexpr ColorField color{"color", "#1c1f26"};
/// From baseline to baseline, in font sizes.
inline constexpr NumberField lineHeight{"lineHeight", 1.25, 0.5, 5};
inline constexpr NumberField letterSpacing{"letterSpacing", 0, -50, 200};
inline constexpr FlagField wrap{"wrap", true};

inline constexpr std::array alignNames{"left", "center", "right"};
inline constexpr ChoiceField<Align> align{"align", Align::Center, alignNames};

inline constexpr std::array verticalAlignNames{"top", "middle", "bottom"};
inline constexpr ChoiceField<VerticalAlign> verticalAlign{"verticalAlign", VerticalAlign::Middle,
                                                          verticalAlignNames};

/// Groups that draw labels take these too.
inline constexpr std::tuple textStyleFields{font,       fontSize,      fontWeight, italic, color,
                                            lineHeight, letterSpacing, wrap,       align,  verticalAlign};

} // namespace field

// Wireframes.
namespace field {

inline constexpr std::array placeholderNames{"bar", "line",  "area", "point", "map",
                                             "arc", "table", "text", "other"};
inline constexpr ChoiceField<Placeholder> placeholder{"placeholder", Placeholder::Other, placeholderNames};

} // namespace field
} // namespace inlay
