#pragma once

#include "core/document/document.h"

namespace inlay {

/// A page's margin when nobody has chosen one.
double usualMarginOf(Size page);

/// A fill reaches the page's margins, and so would run to the edge of a page that has none. This gives such a
/// page a margin, and tells whether it did. A margin that was set to 0 stays, and so do frames on the
/// page.
bool giveMarginsToFill(Document& document);

} // namespace inlay
