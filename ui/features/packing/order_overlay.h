#pragma once

#include "ui/canvas/tool.h"

namespace inlay::ui {

struct Editor;

/// Shows the active plate's order in words and as axes or rings, and adds the action that hides them.
std::unique_ptr<Tool> makeOrderOverlay(Editor& editor);

} // namespace inlay::ui
