#pragma once

#include "ui/inspector/sections/sections.h"

namespace inlay::ui {

struct Editor;

void addTables(Editor& editor);
std::vector<Section> tableSections();

} // namespace inlay::ui
