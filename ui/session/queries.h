#pragma once

#include "core/document/grouping.h"
#include "core/document/kinds.h"
#include "core/scene/scene.h"
#include "ui/session/destinations.h"

// Questions about a document and its page that several parts of the editor ask.

namespace inlay::ui {

class Session;

/// Whether the node takes no part in its group's layout.
bool isFloating(const Session& session, const Node& node);

/// The node's fields with the theme's values for what it does not set itself.
Properties styledFieldsOf(const Session& session, const Node& node);

/// The ink layout that the node is an element of, or that it dissolves into. Null if there is none.
const Node* inkLayoutOf(const Session& session, const QString& id);
/// Whether the node is a grid whose cells have become elements of a content layout.
bool hasDissolved(const Session& session, const Node& node);

/// The root or, where that only sets titles and notes around one group with a layout of its own, that group.
const Node& mainGroup(const Document& document);
/// The group that layout commands act on: the selected one, or the one that arranges the selection, or the
/// main one.
const Node& activeGroup(const Session& session);

/// Null unless one node is all of the selection.
const Node* onlySelected(const Session& session);

/// The ids of the leaves at or below a node.
QStringList leavesOf(const Node& node);

/// What the editor calls a node, and its icon's name.
QString labelOf(const Node& node);
QString iconNameOf(const Node& node);

/// From a node's own pixels to the page's.
Transform transformOf(const Region& region);

/// A node's region, but before a content layout has enlarged or cropped it to suit its ink, and with
/// the room for its callouts.
std::optional<Region> cellOf(const Session& session, const QString& id);

/// The box on the page that the placements give for a leaf, or a group's cell. Empty if it is not on the
/// page.
Box seenBoxOf(const Session& session, const QString& id);
/// Whether it is a text in a fill, which gives it the height that its lines need.
bool heightFollowsText(const Session& session, const Node& node);

/// Where a node is seen, or all of them, measured from the corner of that group.
SeenPose seenPoseWithin(const Region& region, const Region& group);
SeenPoses seenPosesWithin(const Session& session, const Region& group);
SeenPoses seenPosesWithin(const Session& session, const QString& groupId);

} // namespace inlay::ui
