#pragma once

#include "core/document/fields/group.h"

#include <QStringList>

// Edits that need to know where things are on the page. Each is one step to undo.

namespace inlay::ui {

class Session;

/// A free group keeps everything exactly as it is seen, which freezes any layout.
void setLayout(Session& session, const QString& groupId, Layout layout);

/// What a layout arranges is locked where it is now.
void setLocked(Session& session, const QStringList& ids, bool locked);
void setHidden(Session& session, const QStringList& ids, bool hidden);

/// Frees the nodes, and all below them, for their layouts to place.
void unpin(Session& session, const QStringList& ids);

} // namespace inlay::ui
