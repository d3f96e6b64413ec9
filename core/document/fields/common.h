#pragma once

#include "core/document/field.h"

// Fields of any node.

namespace inlay::field {

/// What the tree and exported layers call the node, where that is not its id.
inline constexpr NoteField name{{"name"}};
/// Alternative text, for readers who cannot see the element.
inline constexpr NoteField alt{{"alt"}};
/// Takes no room and is not drawn.
inline constexpr FlagField hidden{"hidden"};
/// Neither a layout nor the mouse moves it.
inline constexpr FlagField locked{"locked"};

/// Its share of a grid's length.
inline constexpr NumberField weight{"weight", 1, 0, 1e9};
/// Its cell in a hand arrangement, measured from the group's corner.
inline constexpr BoxField frame{"frame"};
/// Degrees clockwise about the centre of its cell.
inline constexpr NumberField rotation{"rotation", 0, -360, 360};
/// Where an ink layout must keep the centre of its box, as shares of that layout's width and height.
inline constexpr PointField pin{"pin"};
/// Enlarges its content: it is laid out in a cell that many times smaller, and then drawn to fill its own.
inline constexpr NumberField zoom{"zoom", 1, 0.01, 100};
/// In a content layout, its width and height as multiples of its cell's.
inline constexpr PointField cellScale{"cellScale", {1, 1}};

/// In a group, it multiplies that of each element.
inline constexpr LookNumberField opacity{{"opacity", 1, 0, 1}};

inline constexpr std::tuple commonFields{name,     alt, hidden, locked,    weight, frame,
                                         rotation, pin, zoom,   cellScale, opacity};

} // namespace inlay::field
