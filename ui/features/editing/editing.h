#pragma once

#include "ui/shell/editor.h"

namespace inlay::ui {

/// Undo, selecting, inserting, the view, and the settings of the page.
void addEditing(Editor& editor);

// Its parts.
void addEditActions(Editor& editor);
void addSelectActions(Editor& editor);
void addInsertActions(Editor& editor);
void addViewActions(Editor& editor);
Section pageSection();

} // namespace inlay::ui
