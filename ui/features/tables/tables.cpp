#include "ui/features/tables/tables.h"

#include "core/document/fields/data.h"
#include "core/document/fields/table.h"
#include "core/import/graphic.h"
#include "ui/features/tables/cell_glide.h"
#include "ui/features/tables/sections.h"
#include "ui/session/queries.h"
#include "ui/shell/columns.h"
#include "ui/shell/editor.h"
#include "ui/shell/file_filters.h"
#include "ui/shell/layout_switch.h"

#include <QFileDialog>

namespace inlay::ui {
namespace {

void insertGraphic(Editor& editor, std::optional<Layout> layout) {
    const QString path = QFileDialog::getOpenFileName(&editor.window, QObject::tr("Add Table"),
                                                      editor.files.folder(), dataFilter());
    if (path.isEmpty())
        return;
    Session& session = editor.session;
    editor.jobs.run([path, layout, media = session.media()](
                        const std::stop_token&) { return readGraphic(path, *media, layout); },
                    [&session, destination = destinationBySelection(session)](const Newcomer& graphic) {
                        session.add(QObject::tr("Add table"), {graphic}, destination);
                    },
                    session.noticer());
}

/// A group without a table has nothing to draw that way, so one is asked for.
void drawTableAs(Editor& editor, Layout layout) {
    const Node& group = activeGroup(editor.session);
    if (!group.has(field::table)) {
        insertGraphic(editor, layout);
        return;
    }
    editor.session.editNodes(QObject::tr("Change layout"), {group.id}, [layout](Node& node) {
        node.set(field::layout, layout);
        if (layout == Layout::Units)
            node.set(field::legend, true);
    });
}

ActionSpec dataLayoutAction(Editor& editor, Layout layout, const QString& text, const QString& tip) {
    return layoutSwitchAction(editor.session, layout, text, tip,
                              [&editor, layout] { drawTableAs(editor, layout); });
}

} // namespace

void addTables(Editor& editor) {
    editor.sections.add(SectionRank::Layout,
                        {treemapSection(), unitsSection(), cellChildSection(), readingSection(),
                         cellUnitsSection(), tilingSection(), styleSection()});
    editor.actions.add(Menu::Insert, {{.id = "insert.table",
                                       .text = QObject::tr("Ta&ble…"),
                                       .tip = QObject::tr("Draw a spreadsheet as a treemap or a unit chart"),
                                       .run = [&editor] { insertGraphic(editor, std::nullopt); }}});
    editor.actions.add(Menu::Layout,
                       {dataLayoutAction(editor, Layout::Treemap, QObject::tr("&Treemap"),
                                         QObject::tr("Draw a table's rows as areas")),
                        dataLayoutAction(editor, Layout::Units, QObject::tr("U&nits"),
                                         QObject::tr("Draw a table's amounts as equal marks"))});
    editor.canvas.addTool(makeCellGlide(editor.canvas));
}

} // namespace inlay::ui
