#pragma once

#include "ui/shell/editor.h"

namespace inlay::ui {

/// Adding callouts, moving their points, and the settings of their lines.
void addCallouts(Editor& editor);

} // namespace inlay::ui
