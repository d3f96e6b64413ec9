#pragma once

#include "ui/canvas/tool.h"
#include <QString>

namespace inlay::ui {

class Canvas;

/// Lets a text be typed where it stands on the canvas, just as it is drawn, until Escape or a click
/// elsewhere. All of the typing is one step to undo.
void editTextInPlace(Canvas& canvas, const QString& id);

/// Meanwhile, it paints the caret and the selection, and lets the mouse set them.
std::unique_ptr<Tool> makeTypingTool(Canvas& canvas);

} // namespace inlay::ui
