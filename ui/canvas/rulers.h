#pragma once

#include "core/document/length.h"
#include "ui/canvas/viewport.h"

class QPainter;

namespace inlay::ui {

inline constexpr int rulerWidth = 18;

/// Paints rulers along the top and the left of an area, and tints the span of `selection` on them.
void paintRulers(QPainter& painter, QSize area, const Viewport& viewport, LengthUnit unit,
                 const Box& selection);

} // namespace inlay::ui
