#pragma once

#include "ui/shell/editor.h"

namespace inlay::ui {

/// The document's theme: choosing, changing, saving and loading it.
void addHouseStyle(Editor& editor);

} // namespace inlay::ui
