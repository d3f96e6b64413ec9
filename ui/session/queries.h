#pragma once

#include "core/import/drop.h"
#include "core/scene/scene.h"

// Questions about a document and its page that several parts of the editor ask.

namespace inlay::ui {

class Session;

/// The ink layout that the node is an element of, or that it dissolves into. Null if there is none.
const Node* inkLayoutOf(const Node& root, const QString& id);

/// The group that layout commands act on: the selected one, or the one that arranges the selection, or the
/// root.
const Node& activeGroup(const Session& session);

/// The ids of the leaves at or below a node.
QStringList leavesOf(const Node& node);

/// What the editor calls a node, and its icon's name.
QString labelOf(const Node& node);
QString iconNameOf(const Node& node);
bool isChart(const Node& node);

/// From a node's own pixels to the page's.
Transform transformOf(const Region& region);

/// The cells of all nodes, by id, measured from the corner of that group.
QHash<QString, Pose> posesWithin(const Page& page, const QString& groupId);

/// Where something let go at that point of the page belongs. `moving` names a node that is no target.
Destination destinationAt(const Session& session, Vec2 point, const QString& moving = {});
/// Where something added by a command belongs.
Destination destinationBySelection(const Session& session);

} // namespace inlay::ui
