#pragma once

#include "ui/shell/editor.h"

namespace inlay::ui {

/// Gives the selected unit chart or treemap a unit from the library.
inline constexpr auto unitFromLibraryActionId = "library.unit";

/// The icons and illustrations that ship with Inlay.
void addLibrary(Editor& editor);

} // namespace inlay::ui
