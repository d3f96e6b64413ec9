#pragma once

namespace inlay::ui {

struct Editor;

/// Says when linked files or fonts are missing, and opens the dialog that replaces them.
void addLinkReport(Editor& editor);

} // namespace inlay::ui
