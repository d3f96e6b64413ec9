#pragma once

#include "core/compose/pack/summary.h"
#include "core/document/node.h"

namespace inlay::packing {

/// The room that the legend takes on each side of the elements.
double legendWidthOf(const Node& group, Size size);

/// The order's axes or rings and their words, to lie under the elements. Nothing if the group asks for no
/// legend, or has no order.
std::optional<Item> legendOf(const Node& group, Size size, const Box& area, const Summary& summary);

} // namespace inlay::packing
