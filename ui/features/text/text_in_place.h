#pragma once

#include <QString>

namespace inlay::ui {

class Canvas;

/// Lets a text be typed where it stands on the canvas, in its own font, until Escape or a click elsewhere.
/// All of the typing is one step to undo.
void editTextInPlace(Canvas& canvas, const QString& id);

} // namespace inlay::ui
