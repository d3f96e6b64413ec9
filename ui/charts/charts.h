#pragma once

#include "ui/inspector/sections/sections.h"

namespace inlay::ui {

struct Editor;

void addCharts(Editor& editor);
std::vector<Section> chartSections();

} // namespace inlay::ui
