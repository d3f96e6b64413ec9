#pragma once

#include "core/compose/pack/summary.h"
#include "core/document/node.h"

namespace inlay::packing {

/// The part of a group's box that its elements may take: within its padding and its legend.
Box areaOf(const Node& group, Size size);

/// The order's axes or rings and their words, to lie under the elements. Nothing if the group asks for no
/// legend, or has no order.
std::optional<Item> legendOf(const Node& group, Size size, const Summary& summary);

} // namespace inlay::packing
