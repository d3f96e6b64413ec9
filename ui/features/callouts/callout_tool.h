#pragma once

#include "ui/shell/editor.h"

namespace inlay::ui {

inline constexpr auto calloutMode = "callout";

/// In that mode, a click on a figure adds a callout to type. At other times it gives the selected callout's
/// point a handle.
std::unique_ptr<Tool> makeCalloutTool(Editor& editor);

} // namespace inlay::ui
