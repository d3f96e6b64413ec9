#pragma once

#include "ui/shell/editor.h"

namespace inlay::ui {

/// Typing on the page, and the settings of texts.
void addTextFeature(Editor& editor);

} // namespace inlay::ui
