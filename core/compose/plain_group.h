#pragma once

#include "core/compose/arranger.h"

namespace inlay {

/// A free group or a grid: each child simply lies in its cell.
ArrangerPtr arrangePlainGroup(const Node& group, Size size, const Context& context);

} // namespace inlay
