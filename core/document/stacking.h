#pragma once

#include "core/document/node.h"

// Changes to the order of siblings, which is both that of painting and that of a grid's cells.

namespace inlay {

enum class Restack { ToBack, Backward, Forward, ToFront };

void restack(Node& root, const QStringList& ids, Restack how);

/// Gives the nodes and all below them ids that are not in `taken`. References among them follow.
void renameCopies(std::span<Node> copies, QSet<QString>& taken);

/// Puts a copy right after each node, unpinned and with its frame shifted, and returns their ids.
QStringList duplicateNodes(Node& root, const QStringList& ids, Vec2 shift);

} // namespace inlay
