#pragma once

#include "core/document/fields/group.h"
#include "core/document/kinds.h"

// Changes to the tree of groups. One that names a missing node changes nothing, and ids stay unique.

namespace inlay {

enum class CellPart { Middle, Left, Top, Right, Bottom };

/// The weight that gives a newcomer to the group as much room as the others have on average.
double usualWeightIn(const Node& group);

/// Puts a new group around the root.
void wrapRoot(Node& root);

/// Adds `node` as the group's last child, and returns its id.
QString appendNode(Node& root, const QString& groupId, Node node);

/// Fills an empty cell, or gives `node` the half of the cell at that edge. The middle of a full cell counts
/// as its right edge. Returns the node's id.
QString placeInCell(Node& root, const QString& cellId, CellPart part, Node node);

/// Halves a cell, and returns the id of the new, empty half.
QString splitCell(Node& root, const QString& cellId, Flow flow);

/// Swaps a node with the cell's content, or moves it to an edge of the cell.
void moveToCell(Node& root, const QString& id, const QString& cellId, CellPart part);

/// Removes the nodes, the groups that they leave empty, their callouts and connectors, and anchors to any of
/// them.
void removeNodes(Node& root, const QStringList& ids);

} // namespace inlay
