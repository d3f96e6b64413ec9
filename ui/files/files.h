#pragma once

#include "ui/inspector/sections/sections.h"

namespace inlay::ui {

struct Editor;

void addFiles(Editor& editor);
std::vector<Section> fileSections();

} // namespace inlay::ui
