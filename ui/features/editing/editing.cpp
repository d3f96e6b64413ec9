#include "ui/features/editing/editing.h"

namespace inlay::ui {

void addEditing(Editor& editor) {
    addEditActions(editor);
    addSelectActions(editor);
    addInsertActions(editor);
    addViewActions(editor);
    editor.sections.add(SectionRank::Page, {pageSection()});
}

} // namespace inlay::ui
