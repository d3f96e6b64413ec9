#pragma once

namespace inlay::ui {

struct Editor;

void addPacking(Editor& editor);

} // namespace inlay::ui
