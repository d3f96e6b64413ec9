#pragma once

#include "core/document/document.h"

// What else in a document names a node by its id.

namespace inlay {

/// Removes the fields, in the node and below it, that refer to any of those nodes.
void dropReferences(Node& root, const QSet<QString>& ids);

/// Call it after an edit. It forgets the device overrides, arranged views and results of the nodes that the
/// edit removed, and any that were left under the ids of those it added.
void forgetReplacedNodes(Document& document, const Node& rootBefore);

} // namespace inlay
