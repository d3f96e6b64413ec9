#pragma once

#include "ui/shell/editor.h"

namespace inlay::ui {

/// The settings of texts.
void addTextFeature(Editor& editor);

} // namespace inlay::ui
