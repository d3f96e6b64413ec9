#pragma once

#include "core/compose/arranger.h"
#include "core/compose/retarget/views.h"
#include "core/layout/retarget/problem.h"

namespace inlay {

/// The size below which no view of its kind is legible, or its size on the desktop where that is smaller.
Size legibleFloorOf(const retarget::View& view);

/// What the solver must know of a tailored view, on pages that have room for `area`. Throws Cancelled.
retarget::View needsOf(const DesktopView& view, Size area, const Context& context);

/// Lowers the view's needs to what a page can give.
void limitTo(Size area, retarget::View& view);

/// How much of its box a view takes. A column of texts stays close together in a box that is too tall for it.
Size canvasIn(Size box, const Node& view, const Context& context);

/// A tailored view as it is to be drawn in a box of that size.
Node refitted(const DesktopView& view, Size box, const Context& context);

} // namespace inlay
