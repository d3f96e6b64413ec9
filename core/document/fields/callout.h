#pragma once

#include "core/document/fields/surface.h"

namespace inlay {

// A callout has an `anchor` and a `leader`, which are among the fields of a content layout's elements.
namespace field {
/// Instead of a point, the id of a treemap's cell or of a unit, as the placements give it.
inline constexpr TextField anchorPart{"anchorPart"};
inline constexpr FlagField leaderBends{"leaderBends"};
inline constexpr ColorField leaderColor{"leaderColor", "#6b7280"};
inline constexpr NumberField leaderWidth{"leaderWidth", 1, 0.1, 100};
inline constexpr ChoiceField<EndMark> leaderMark{"leaderMark", EndMark::Dot, endMarkNames};
/// The centre of a label that was put by hand, measured from its point.
inline constexpr PointField labelOffset{"labelOffset"};
/// Unset, the label chooses one that suits its type and the room.
inline constexpr NumberField labelWidth{"labelWidth", 160, 1, 20'000};
/// The label is an element of its group's layout, and does not place itself.
inline constexpr FlagField takesRoom{"takesRoom"};

inline constexpr std::tuple calloutFields{anchorPart, leaderBends, leaderColor, leaderWidth,
                                          leaderMark, labelOffset, labelWidth,  takesRoom};
} // namespace field

} // namespace inlay
