#pragma once

#include "ui/canvas/tool.h"

namespace inlay::ui {

class Canvas;

/// The gesture of a press on a selected element: it moves the selection, or in a grid takes the element to
/// another cell. A mere click selects that element alone.
std::unique_ptr<Gesture> dragElement(Canvas& canvas, const QString& id, const Pointer& start);

} // namespace inlay::ui
