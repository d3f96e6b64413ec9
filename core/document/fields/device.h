#pragma once

#include "core/document/field.h"

#include <array>

namespace inlay {

enum class RetargetMethod { Adapt, Scale, Stretch, Stack, Scroll };

// On a view, or on a group for all of its views.
namespace field {

/// How much it matters that the share of the area stays, and the proportions. A device has these too.
inline constexpr NumberField sizeWeight{"sizeWeight", 1, 0, 100};
inline constexpr NumberField aspectWeight{"aspectWeight", 1, 0, 100};
/// Views that have the same one share a page.
inline constexpr TextField pageGroup{"pageGroup"};
inline constexpr FlagField everyPage{"everyPage"};

inline constexpr std::tuple deviceFields{sizeWeight, aspectWeight, pageGroup, everyPage};

} // namespace field

// On a device, which also takes a page's name, width, height and margin, and a grid's gap.
namespace field {

inline constexpr TextField deviceId{"id"};

inline constexpr std::array retargetMethodNames{"adapt", "scale", "stretch", "stack", "scroll"};
inline constexpr ChoiceField<RetargetMethod> retargetMethod{"method", RetargetMethod::Adapt,
                                                            retargetMethodNames};

inline constexpr NumberField spaceWeight{"spaceWeight", 1, 0, 100};
inline constexpr NumberField topologyWeight{"topologyWeight", 1, 0, 100};

/// By node id, fields that replace the node's own on this device.
inline constexpr ObjectField viewOverrides{"views"};

} // namespace field
} // namespace inlay
