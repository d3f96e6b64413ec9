#pragma once

#include "ui/session/session.h"

// Each is one step to undo.
namespace inlay::ui {

/// Gives texts and groups the theme's tint and some padding, or takes their background and border away. What
/// is in a frame stays where it is, and the panel grows around it.
void setPanels(Session& session, const QStringList& ids, bool on);

/// Makes the selection one panel. Texts that are all there is to it become its rows or columns.
void putOnPanel(Session& session);

/// A backdrop starts where the element lay, and runs to each edge of the page that it was near.
void setBackdrops(Session& session, const QStringList& ids, bool on);

} // namespace inlay::ui
