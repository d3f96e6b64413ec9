#pragma once

#include "ui/inspector/sections/sections.h"

namespace inlay::ui {

struct Editor;

void addPacking(Editor& editor);
std::vector<Section> packingSections();

} // namespace inlay::ui
