#pragma once

#include "core/compose/arranger.h"

namespace inlay {

/// Closes up a group's grid or hand arrangement by its ink. Throws InputError past the limit on elements.
ArrangerPtr arrangeContent(const Node& group, Size size, const Context& context);

} // namespace inlay
