#pragma once

#include "ui/shell/editor.h"

namespace inlay::ui {

/// The two brushes that keep and remove parts of a photo, their actions, and the inspector's rows for a
/// cut-out.
void addCuttingOut(Editor& editor);

} // namespace inlay::ui
