#pragma once

#include "core/compose/finishing/page_work.h"

namespace inlay {

/// The pass after placement. It sees the page with everything in its place, whichever layouts put it there,
/// adds what floats, and reports problems. It runs for every frame, and leaves what is slow until the page is
/// `settled`. Throws Cancelled.
void finishPage(PageWork& work, bool settled);

} // namespace inlay
