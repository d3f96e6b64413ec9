#pragma once

#include "core/document/fields/surface.h"
#include "ui/canvas/tool.h"

namespace inlay::ui {

class Canvas;

/// The canvas's mode while a shape of that kind is about to be drawn.
QString drawingMode(ShapeKind kind);

/// In such a mode a drag draws the shape, and a click adds one of a usual size.
std::unique_ptr<Tool> makeDrawTool(Canvas& canvas);

} // namespace inlay::ui
