#pragma once

#include "ui/shell/editor.h"

namespace inlay::ui {

/// Opening, saving, exporting, drafts and the report on links.
void addFiles(Editor& editor);

// Its parts.
void addFileActions(Editor& editor);
void addExportActions(Editor& editor);
void addQuitAction(Editor& editor);
/// Reloads the document or asks, when something else changes or deletes its file.
void addOwnFileWatch(Editor& editor);

} // namespace inlay::ui
