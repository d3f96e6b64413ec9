#pragma once

#include "ui/shell/registry.h"

namespace inlay::ui {

/// Makes `spec` a switch whose state lasts from one session to the next. `apply` is told that state at once,
/// and each change.
ActionSpec rememberedToggle(ActionSpec spec, bool atFirst, const std::function<void(bool)>& apply = {});

} // namespace inlay::ui
