#pragma once

#include "core/compose/arranger.h"

namespace inlay {

/// A group with the units layout. Throws InputError.
Fragment placeUnits(const Node& group, Size size, const Context& context);

} // namespace inlay
