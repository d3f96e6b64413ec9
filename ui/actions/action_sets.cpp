#include "ui/actions/action_sets.h"

namespace inlay::ui {

void addActions(Editor& editor) {
    addFileActions(editor);
    addExportActions(editor);
    addQuitAction(editor);
    addEditActions(editor);
    addSelectActions(editor);
    addInsertActions(editor);
    addArrangeActions(editor);
    addAlignActions(editor);
    addLayoutActions(editor);
    addViewActions(editor);
}

} // namespace inlay::ui
