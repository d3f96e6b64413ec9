#pragma once

#include "core/document/field.h"

#include <array>

namespace inlay {

enum class Fit { None, Page, Crop, Fill };
enum class InkMode { Exact, Filled, Hull, Box };

// On a content group.
namespace field {

/// The least distance between inks. On an element, it replaces the group's; the larger of two elements'
/// holds.
inline constexpr NumberField margin{"margin", 16, 0, 1000};

inline constexpr std::array fitNames{"none", "page", "crop", "fill"};
inline constexpr ChoiceField<Fit> fit{"fit", Fit::None, fitNames};

// The designer's wishes. On an element, each replaces the group's.
/// How near different units come to each other, in a fill.
inline constexpr NumberField closeness{"closeness", 0.5, 0, 1};
/// How far edges move to line up. Near zero they give up their lines, and settle against their neighbours'
/// ink.
inline constexpr NumberField alignment{"alignment", 0.5, 0, 1};
/// How much of the spare room pictures and charts take, in a fill.
inline constexpr NumberField growth{"growth", 0.5, 0, 1};
/// How much a fill avoids holes and a lopsided page. Only the group's counts.
inline constexpr NumberField balance{"balance", 0.5, 0, 1};

} // namespace field

// On its elements.
namespace field {

inline constexpr std::array inkNames{"exact", "filled", "hull", "box"};
inline constexpr ChoiceField<InkMode> ink{"ink", InkMode::Exact, inkNames};
/// Whether a chart's grid lines and frame count as ink.
inline constexpr FlagField gridInk{"gridInk", true};

inline constexpr std::array sideNames{"left", "top", "right", "bottom"};
inline constexpr ListField hardEdges{"hardEdges", sideNames};

/// Overrules the graph either way. Unset, the graph decides.
inline constexpr FlagField central{"central"};
/// The width and height that it keeps in a fill. A text keeps only the width.
inline constexpr SizeField heldSize{"heldSize"};
/// Makes a nested grid move as one element.
inline constexpr FlagField together{"together"};

/// The id of the element that this one settles beside.
inline constexpr ReferenceField anchor{{"anchor"}};
/// The place on that element, as shares of its box.
inline constexpr PointField anchorPoint{"anchorPoint", {0.5, 0.5}};
/// Instead of a point, a Vega expression that picks a mark of that chart: "datum.country == chosen".
inline constexpr TextField anchorDatum{"anchorDatum"};
/// Draws a thin line from the element to its anchor.
inline constexpr FlagField leader{"leader"};

inline constexpr std::tuple contentFields{fit, balance};
inline constexpr std::tuple contentElementFields{margin, closeness,   alignment,   growth,  heldSize,
                                                 ink,    gridInk,     hardEdges,   central, together,
                                                 anchor, anchorPoint, anchorDatum, leader};

} // namespace field
} // namespace inlay
