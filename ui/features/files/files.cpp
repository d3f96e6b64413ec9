#include "ui/features/files/files.h"

#include "ui/features/files/autosave.h"
#include "ui/features/files/link_report.h"

namespace inlay::ui {

void addFiles(Editor& editor) {
    addFileActions(editor);
    addExportActions(editor);
    addLinkReport(editor);
    addQuitAction(editor);
    addAutosave(editor);
    addOwnFileWatch(editor);
}

} // namespace inlay::ui
