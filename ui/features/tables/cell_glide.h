#pragma once

#include "ui/canvas/canvas.h"

namespace inlay::ui {

/// An overlay that moves a treemap's cells from their old places to their new ones. The canvas cannot,
/// because to it the whole treemap is one picture.
std::unique_ptr<Tool> makeCellGlide(Canvas& canvas);

} // namespace inlay::ui
