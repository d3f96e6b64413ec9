#pragma once

#include "core/document/edits.h"
#include "core/geometry/pose.h"

#include <QHash>

// Changes to the tree that leave things where they are seen, as far as the layouts allow.

namespace inlay {

/// Where a node is seen, measured from the corner of some group.
struct SeenPose {
    Pose pose;
    double zoom = 1; ///< that group's pixels to one of the node's own
};

/// By node id.
using SeenPoses = QHash<QString, SeenPose>;

/// Makes a node's content that many times as large, for a cell that grows alike.
void enlargeContent(Node& node, double factor);

/// Gives the node the frame, rotation and zoom that keep it as it stands.
void takeSeenPose(Node& node, const SeenPose& seenPose);

/// The same for a copy. A hidden node is not seen, and gets a frame that it can be found at.
Node framedCopy(Node node, const SeenPoses& seenPoses);

/// Sets a group's layout. A free group keeps its elements at `seenPoses`, which are measured from its corner.
/// A grid made from a hand arrangement or a packing follows its rows and columns.
void changeLayout(Node& root, const QString& groupId, Layout layout, const SeenPoses& seenPoses);

/// The innermost group that holds all of the nodes.
const Node* commonParent(const Node& root, const QStringList& ids);

/// Puts the nodes in a new group that moves as one, and returns its id. `seenPoses` are measured from the
/// corner of their common parent.
QString groupNodes(Node& root, const QStringList& ids, const SeenPoses& seenPoses);

/// Dissolves a group, and returns its children's ids. `seenPoses` are measured from its parent's corner.
QStringList ungroup(Node& root, const QString& groupId, const SeenPoses& seenPoses);

/// Moves nodes into a group, ahead of the child that now has that index. `seenPoses` are measured from the
/// group's corner. Nothing is moved into itself.
void moveIntoGroup(Node& root, const QStringList& ids, const QString& groupId, int index,
                   const SeenPoses& seenPoses);

/// Draws the frames of the free groups around these nodes tight about their children. Nothing moves.
void tightenGroupsAround(Node& root, const QStringList& ids);

} // namespace inlay
