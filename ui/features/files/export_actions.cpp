#include "ui/features/files/export_dialog.h"
#include "ui/features/files/files.h"
#include "ui/shell/editor.h"

namespace inlay::ui {

void addExportActions(Editor& editor) {
    const auto chooseAndExport = [&editor] {
        auto* dialog = new ExportDialog(editor);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->open();
    };
    editor.actions.add(Menu::File, {
                                       {.id = "file.export",
                                        .text = QObject::tr("&Export…"),
                                        .tip = QObject::tr("Export as SVG, PDF, PNG or HTML"),
                                        .shortcuts = {"Ctrl+E"},
                                        .bar = Bar::Primary,
                                        .run = chooseAndExport},
                                   });
}

} // namespace inlay::ui
