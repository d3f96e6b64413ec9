#pragma once

#include "core/compose/arranger.h"

namespace inlay {

/// A free group or a grid: each child simply lies in its cell.
ArrangerPtr arrangePlainGroup(const Node& group, Size size, const Context& context);

/// Each of those nodes in its cell, over `ground`.
ArrangerPtr arrangeCells(Fragment ground, std::vector<Cell> cells, const Context& context);

} // namespace inlay
