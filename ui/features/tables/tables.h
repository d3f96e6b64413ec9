#pragma once

namespace inlay::ui {

struct Editor;

void addTables(Editor& editor);

} // namespace inlay::ui
