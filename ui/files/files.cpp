#include "ui/files/files.h"

#include "ui/files/autosave.h"
#include "ui/files/link_report.h"
#include "ui/files/splitting.h"

namespace inlay::ui {

void addFiles(Editor& editor) {
    addAutosave(editor);
    addLinkReport(editor);
    addSplitting(editor);
}

std::vector<Section> fileSections() {
    return {splitSection()};
}

} // namespace inlay::ui
