#pragma once

#include "core/compose/pack/summary.h"
#include "ui/session/session.h"

// Questions about pack groups that the parts of this folder share.

namespace inlay::ui {

/// The node if it is a pack group, or else the one that it is an element of. Null if there is none.
const Node* plateOf(const Session& session, const Node& node);

/// The pack group that the selection belongs to or, with no selection, the main group if it is one.
const Node* activePlate(const Session& session);

/// What the latest frame says of that group.
packing::Summary summaryOf(const Session& session, const QString& groupId);

/// One line on how the plate is ordered, or on how to order it.
QString describeOrder(const Session& session, const Node& plate);

} // namespace inlay::ui
