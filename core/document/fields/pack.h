#pragma once

#include "core/document/field.h"

// On a pack group.
namespace inlay::field {

/// Ink area over the container's. Unset, it is what suits the shapes.
inline constexpr NumberField fill{"fill", 0.45, 0.01, 1};
/// Instead of a fill, as large as a long search can make the elements.
inline constexpr FlagField densest{"densest"};
/// The least distance between inks. Unset, it is less on a plate of tiny elements.
inline constexpr NumberField minGap{"minGap", 2, 0, 1000};
/// How many degrees each element may turn either way.
inline constexpr NumberField rotate{"rotate", 0, 0, 180};
/// "equal", "source" or a column. Unset, sizes follow the files', with the extremes drawn in.
inline constexpr TextField sizeBy{"sizeBy"};
/// The seed of the layout's choices.
inline constexpr NumberField shuffle{"shuffle", 1, 0, 1e9};

/// A rule chosen outright, such as ["size:down", "hue:right"]. Empty means by similarity alone, and unset
/// leaves the rule to the pins.
inline constexpr ListField order{"order", {}};
/// Of a radial order, as shares of the container's box.
inline constexpr PointField orderCentre{"orderCentre", {0.5, 0.5}};
/// Degrees clockwise: of the axes from the page's, or of the first ray from twelve o'clock.
inline constexpr NumberField orderTilt{"orderTilt", 0, -360, 360};
/// Draws the rule's axes or rings with the plate.
inline constexpr FlagField orderLegend{"orderLegend"};

// The container is the first of these that is set, or else the group's box.
/// A picture's opaque pixels.
inline constexpr LinkField shape{"shape"};
/// Letters, in the group's `font`.
inline constexpr TextField shapeWord{"shapeWord"};
inline constexpr FlagField oval{"oval"};

} // namespace inlay::field

// On its elements.
namespace inlay::field {

/// Keeps its own `rotation` while the others turn.
inline constexpr FlagField upright{"upright"};
/// A factor on the width and height that it would have.
inline constexpr NumberField relativeSize{"relativeSize", 1, 0.05, 20};

inline constexpr std::tuple packFields{fill,        densest,   minGap,      rotate, sizeBy,    shuffle, order,
                                       orderCentre, orderTilt, orderLegend, shape,  shapeWord, oval};
inline constexpr std::tuple packElementFields{upright, relativeSize};

} // namespace inlay::field
