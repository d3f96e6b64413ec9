#pragma once

#include "core/compose/arranger.h"

namespace inlay {

/// A panel's background and border, on a box of that size.
Item panelItem(const Node& panel, Size size, const Context& context);

/// Adds the node's panel and its opacity to what `inner` lays out.
ArrangerPtr withSurface(ArrangerPtr inner, const Node& node, Size size, const Context& context);

} // namespace inlay
