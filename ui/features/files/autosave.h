#pragma once

namespace inlay::ui {

struct Editor;

/// Keeps a draft of unsaved changes, and offers the drafts that a crash has left behind.
void addAutosave(Editor& editor);

} // namespace inlay::ui
