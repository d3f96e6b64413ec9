#pragma once

#include "ui/shell/registry.h"

namespace inlay::ui {

/// Makes `spec` a switch whose state lasts from one session to the next. `apply` is told that state at once,
/// and each change.
ActionSpec rememberedToggle(ActionSpec spec, bool atFirst, const std::function<void(bool)>& apply = {});

class Canvas;

/// Makes `spec` a switch for one of the canvas's modes.
ActionSpec modeToggle(ActionSpec spec, Canvas& canvas, const QString& mode);

} // namespace inlay::ui
