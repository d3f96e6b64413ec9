#pragma once

#include "core/media/text/text_drawing.h"

// Where a text's letters lie on its canvas.
namespace inlay {

/// The line that a caret before that letter stands in.
const TextDrawing::Line& lineAt(const TextDrawing& drawing, int index);
/// That caret, as a box without width.
Box caretAt(const TextDrawing& drawing, int index);
/// The place between letters that is nearest to a point.
int indexAt(const TextDrawing& drawing, Vec2 point);
/// One box for each line that the range touches.
std::vector<Box> boxesOf(const TextDrawing& drawing, TextRange range);

} // namespace inlay
