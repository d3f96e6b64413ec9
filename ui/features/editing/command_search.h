#pragma once

namespace inlay::ui {

struct Editor;

/// Opens a list of all commands that narrows as the user types, and runs the chosen one.
void showCommandSearch(Editor& editor);

} // namespace inlay::ui
