#pragma once

#include "core/compose/arranger.h"

namespace inlay {

/// Resizes and places a content group's elements so that they fill its box. Throws InputError past the limit
/// on elements.
ArrangerPtr arrangeFill(const Node& group, Size size, const Context& context);

} // namespace inlay
