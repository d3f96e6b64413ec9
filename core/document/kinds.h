#pragma once

#include "core/document/node.h"

// What kind of thing a node is, beyond Node::kind.

namespace inlay {

/// Whether the leaf's source is an inline specification or a .json file.
bool isChart(const Properties& leaf);
bool isPicture(const Properties& leaf);
/// Either of the two.
bool hasSource(const Node& node);

/// Whether it is a group that gives its children cells. Other layouts scale theirs.
bool givesCells(const Node& node);

/// A treemap or a unit chart, whose leaves come from a table.
bool isDataGroup(const Node& node);
bool isEmptyCell(const Node& node);
/// Whether the group's children lie in their frames: always in a free group, never in a grid, and in another
/// layout when every child has one.
bool isHandArranged(const Node& group);
/// A grid that does not move as one, and so dissolves into an ink layout around it.
bool isPlainGrid(const Node& node);

/// A group or a text with a background or a border.
bool isPanel(const Node& node);
/// A line or an arrow.
bool isLine(const Node& node);
/// Whether it is a text, or a grid of nothing but texts and lines, so that its width decides its height.
bool holdsOnlyText(const Node& node);

/// Whether it is a content group that resizes its elements to fill its box.
bool fillsItsBox(const Node& node);

/// Whether a new size enlarges all that is in it alike, as for a picture.
bool scalesAsAWhole(const Node& node);

/// A node as messages call it.
QString quotedName(const Node& node);

} // namespace inlay
