#pragma once

namespace inlay::ui {

struct Editor;

/// Registers all of the sets below. Their order is that of the menus' entries and of the toolbar.
void addActions(Editor& editor);

void addFileActions(Editor& editor);
void addExportActions(Editor& editor);
void addQuitAction(Editor& editor);
void addEditActions(Editor& editor);
void addSelectActions(Editor& editor);
void addInsertActions(Editor& editor);
void addArrangeActions(Editor& editor);
void addAlignActions(Editor& editor);
void addLayoutActions(Editor& editor);
void addViewActions(Editor& editor);

} // namespace inlay::ui
