#pragma once

#include "core/document/node.h"

namespace inlay {

/// Rebuilds a group whose children have frames as nested rows and columns that follow them.
/// New groups get ids that are not in `taken`.
void inferGrid(Node& group, QSet<QString>& taken);

} // namespace inlay
