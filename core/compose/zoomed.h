#pragma once

#include "core/compose/arranger.h"

namespace inlay {

/// Applies the node's `zoom`: `arrange` gets the size to lay the node out in, and its work is scaled to
/// `size`.
ArrangerPtr arrangeZoomed(const Node& node, Size size, const std::function<ArrangerPtr(Size)>& arrange);

} // namespace inlay
