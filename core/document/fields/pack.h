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

/// By pack::Direction, as documents and flags write them.
inline constexpr std::array directionNames{
    "right",     "left",          "down",     "up",         "outward",           "inward",
    "clockwise", "anticlockwise", "to-sides", "from-sides", "to-top-and-bottom", "from-top-and-bottom",
    "clusters"};
/// A rule chosen outright, such as ["size:down", "hue:right"]. Empty means by similarity alone, and unset
/// leaves the rule to the pins.
inline constexpr ListField order{"order", {}};
/// Of a radial order, as shares of the container's box.
inline constexpr PointField orderCentre{"orderCentre", {0.5, 0.5}};
/// Degrees clockwise: of the axes from the page's, or of the first ray from twelve o'clock.
inline constexpr NumberField orderTilt{"orderTilt", 0, -360, 360};
/// Draws the rule's axes or rings with the plate.
inline constexpr FlagField orderLegend{"orderLegend"};

/// A column, or "file" for the pictures' own names.
inline constexpr TextField captionBy{"captionBy"};
/// Of captions and the key. Unset, it suits the plate.
inline constexpr NumberField captionSize{"captionSize", 12, 4, 500};
/// Pictures get numbers, and their captions stand in a key beside the plate.
inline constexpr FlagField captionNumbers{"captionNumbers"};
/// Draws how large some round values of the `sizeBy` column are.
inline constexpr FlagField sizeKey{"sizeKey"};

/// A column, or two for clusters within clusters.
inline constexpr ListField clusterBy{"clusterBy", {}};
/// The categories that come first. The others follow as the table has them.
inline constexpr ListField clusterOrder{"clusterOrder", {}};
inline constexpr FlagField clusterHeadings{"clusterHeadings", true};
inline constexpr FlagField clusterTint{"clusterTint"};
/// The gutter between clusters. Unset, it suits the plate.
inline constexpr NumberField clusterGap{"clusterGap", 24, 0, 1000};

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

/// Takes the place of the caption that it would have.
inline constexpr TextField captionText{"captionText"};

inline constexpr std::tuple plateLabelFields{captionBy,       captionSize, captionNumbers,
                                             sizeKey,         clusterBy,   clusterOrder,
                                             clusterHeadings, clusterTint, clusterGap};
inline constexpr std::tuple packFields{fill,        densest,   minGap,      rotate, sizeBy,    shuffle, order,
                                       orderCentre, orderTilt, orderLegend, shape,  shapeWord, oval};
inline constexpr std::tuple packElementFields{upright, relativeSize, captionText};

} // namespace inlay::field
