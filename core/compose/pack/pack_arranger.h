#pragma once

#include "core/compose/arranger.h"

namespace inlay {

ArrangerPtr arrangePack(const Node& group, Size size, const Context& context);

} // namespace inlay
