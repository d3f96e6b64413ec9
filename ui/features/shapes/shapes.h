#pragma once

#include "ui/shell/editor.h"

namespace inlay::ui {

/// Drawing rectangles, ellipses, lines and arrows; panels, backdrops and opacity.
void addShapes(Editor& editor);

} // namespace inlay::ui
