#include "ui/actions/action_sets.h"
#include "ui/window/context.h"

namespace inlay::ui {

void addExportActions(Editor& editor) {
    const auto chooseAndExport = [&files = editor.files] {
        const QString path = files.askForTarget(QObject::tr("Export"), {{QObject::tr("SVG picture"), "svg"},
                                                                        {QObject::tr("PDF document"), "pdf"},
                                                                        {QObject::tr("PNG picture"), "png"},
                                                                        {QObject::tr("Web page"), "html"},
                                                                        {QObject::tr("Placements"), "json"}});
        if (!path.isEmpty())
            files.exportTo(path);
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
