#pragma once

#include "core/layout/retarget/problem.h"

// The usual ways to fit a dashboard to a device, for comparison. Only stacking keeps views legible and apart:
// the others carry over whatever the desktop page has.

namespace inlay::retarget {

/// All of the desktop page, made smaller.
Pages scaleUniformly(const Problem& problem);

/// The same, distorted to fill the page.
Pages scaleAndStretch(const Problem& problem);

/// Each view at full width, one under another, screen after screen.
Pages stackVertically(const Problem& problem);

/// The desktop page at the height of the screen, on one page that is as wide as it takes, up to `widest`.
Pages scrollHorizontally(const Problem& problem, double widest);

} // namespace inlay::retarget
