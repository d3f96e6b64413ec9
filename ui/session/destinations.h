#pragma once

#include "core/import/drop.h"

namespace inlay::ui {

class Session;

/// Whether the group's children lie in rows and columns.
bool hasCells(const Node& group);

/// Where something let go at that point of the page belongs. `moving` names the node, if it is on the page.
Destination destinationAt(const Session& session, Vec2 point, const QString& moving = {});
/// Where something added by a command belongs.
Destination destinationBySelection(const Session& session);

} // namespace inlay::ui
