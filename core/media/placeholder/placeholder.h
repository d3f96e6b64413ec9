#pragma once

#include "core/document/fields/leaf.h"
#include "core/media/drawing.h"

namespace inlay {

/// A card with a sketch of that kind of view.
DrawingPtr drawPlaceholder(Placeholder kind, Size size, bool transposed = false);

/// Stands in for an element that could not be drawn.
DrawingPtr drawBrokenElement(const QString& name, Size size);

} // namespace inlay
