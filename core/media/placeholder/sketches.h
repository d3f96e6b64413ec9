#pragma once

#include "core/document/fields/leaf.h"
#include "core/media/figure.h"

namespace inlay {

/// Adds the marks that stand for that kind of view, within `plot`. Wider plots get more marks, not wider
/// ones.
void sketchView(Figure& figure, Placeholder kind, const Box& plot);

} // namespace inlay
