#pragma once

#include "ui/inspector/sections/sections.h"

namespace inlay::ui {

struct Editor;

void addDevices(Editor& editor);
std::vector<Section> deviceSections();

} // namespace inlay::ui
