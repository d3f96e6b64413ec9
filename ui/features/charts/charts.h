#pragma once

#include "ui/shell/sections.h"

namespace inlay::ui {

struct Editor;

inline constexpr auto editSpecActionId = "charts.editSpec";
inline constexpr auto revertSpecActionId = "charts.revertSpec";

/// The preview mode, the specification editor and their commands.
void addCharts(Editor& editor);

// Its parts.
Section chartSection();
Section parameterSection();

} // namespace inlay::ui
