#pragma once

namespace inlay::ui {

struct Editor;

void addDevices(Editor& editor);

} // namespace inlay::ui
