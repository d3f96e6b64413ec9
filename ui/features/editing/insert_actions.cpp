#include "core/document/fields/common.h"
#include "core/document/fields/leaf.h"
#include "ui/features/editing/editing.h"
#include "ui/features/text/text_in_place.h"
#include "ui/session/queries.h"
#include "ui/shell/editor.h"
#include "ui/shell/file_filters.h"

#include "core/document/style/house_style.h"
#include "core/import/pasted_text.h"
#include <QFileDialog>

namespace inlay::ui {
namespace {

void chooseAndImport(Editor& editor) {
    const QStringList paths = QFileDialog::getOpenFileNames(&editor.window, QObject::tr("Add Files"),
                                                            editor.files.folder(), elementFilter());
    if (!paths.isEmpty())
        editor.files.import(paths, destinationBySelection(editor.session));
}

void addText(Editor& editor) {
    Session& session = editor.session;
    // A page's first text is its title.
    bool hasText = false;
    forEachNode(session.document().root,
                [&](const Node& node) { hasText = hasText || node.kind() == NodeKind::Text; });
    const TextRole role = hasText ? TextRole::Body : TextRole::Title;
    const double fontSize = houseStyleOf(session.document()).textFields(role).get(field::fontSize);
    const Destination destination = destinationBySelection(session);
    constexpr double measure = 24; // in font sizes
    const Newcomer text{
        newText({hasText ? QObject::tr("Your text") : QObject::tr("Your title")}, role),
        {std::round(std::min(measure * fontSize, 0.9 * destination.size.w)), std::ceil(fontSize)}};
    session.add(QObject::tr("Add text"), {text}, destination);
    if (session.selection().size() == 1)
        editTextInPlace(editor.canvas, session.selection().front());
}

void addPlaceholder(Session& session) {
    Newcomer wireframe{{}, {360, 240}};
    wireframe.node.set(field::placeholder, Placeholder::Bar);
    session.add(QObject::tr("Add placeholder"), {wireframe}, destinationBySelection(session));
}

/// The selected cell or the root, or nothing where things lie in frames and not in cells.
QString cellToSplit(const Session& session) {
    const Node& root = session.document().root;
    const QString id = session.selection().isEmpty() ? root.id : session.selection().back();
    const Node* parent = session.parentOf(id);
    return hasCells(parent ? *parent : root) ? id : QString();
}

void split(Session& session, Flow flow) {
    QString half;
    session.edit(QObject::tr("Split cell"),
                 [&](Document& document) { half = splitCell(document.root, cellToSplit(session), flow); });
    session.select({half});
}

} // namespace

void addInsertActions(Editor& editor) {
    Session& session = editor.session;
    editor.actions.add(Menu::Insert, {
                                         {.id = "insert.files",
                                          .text = QObject::tr("&Pictures or Charts…"),
                                          .tip = QObject::tr("Add pictures or charts"),
                                          .icon = "picture",
                                          .shortcuts = {"Ctrl+I"},
                                          .bar = Bar::Left,
                                          .run = [&editor] { chooseAndImport(editor); }},
                                         {.id = "insert.text",
                                          .text = QObject::tr("&Text"),
                                          .tip = QObject::tr("Add text"),
                                          .icon = "text",
                                          .shortcuts = {"T"},
                                          .bar = Bar::Left,
                                          .run = [&editor] { addText(editor); }},
                                         {.id = "insert.placeholder",
                                          .text = QObject::tr("Place&holder"),
                                          .tip = QObject::tr("Add a placeholder for a chart"),
                                          .icon = "placeholder",
                                          .shortcuts = {"B"},
                                          .bar = Bar::Left,
                                          .run = [&session] { addPlaceholder(session); }},
                                     });

    const auto canSplit = [&session] { return !cellToSplit(session).isEmpty(); };
    editor.actions.add(Menu::Insert, {
                                         {.id = "insert.splitColumns",
                                          .text = QObject::tr("Split Cell into &Columns"),
                                          .icon = "columns",
                                          .shortcuts = {"Ctrl+\\"},
                                          .bar = Bar::Left,
                                          .run = [&session] { split(session, Flow::Horizontal); },
                                          .enabled = canSplit},
                                         {.id = "insert.splitRows",
                                          .text = QObject::tr("Split Cell into &Rows"),
                                          .icon = "rows",
                                          .shortcuts = {"Ctrl+/"},
                                          .bar = Bar::Left,
                                          .run = [&session] { split(session, Flow::Vertical); },
                                          .enabled = canSplit},
                                     });
}

} // namespace inlay::ui
