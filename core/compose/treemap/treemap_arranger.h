#pragma once

#include "core/compose/arranger.h"

namespace inlay {

/// A group with the treemap layout. Throws InputError.
ArrangerPtr arrangeTreemap(const Node& group, Size size, const Context& context);

} // namespace inlay
