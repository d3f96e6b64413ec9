#pragma once

#include "core/document/node.h"

// What a click or a key selects. A bundle is picked whole until the selection lies inside it.

namespace inlay::ui {

class Session;

/// A group that moves as one thing. Other groups only arrange their children, and clicks go through them.
bool isBundle(const Session& session, const Node& node);
/// Whether the node or a group around it is locked.
bool isLocked(const Session& session, const QString& id);

/// What a click on that node picks: the outermost bundle around it that is not entered, or else itself.
QString pickedFor(const Session& session, const QString& id);
/// The innermost bundle that holds the selection, or null.
const Node* enteredBundle(const Session& session);
/// The elements and bundles in a group that are neither hidden nor locked, in the order of the tree.
QStringList pickableIn(const Session& session, const Node& group);
/// Those beside the selection: of the entered bundle, or else of the page.
QStringList pickable(const Session& session);

} // namespace inlay::ui
