#pragma once

#include "ui/shell/sections.h"

namespace inlay::ui {

/// Rectangles and ellipses.
Section shapeSection();
Section lineSection();
/// Groups and texts.
Section panelSection();
/// Opacity, and whether it is a backdrop.
Section blendingSection();

} // namespace inlay::ui
