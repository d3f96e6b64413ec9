#include "ui/features/clipboard/clipboard_actions.h"
#include "ui/features/editing/editing.h"
#include "ui/session/move.h"
#include "ui/shell/editor.h"

namespace inlay::ui {
namespace {

void nudge(Session& session, Vec2 by) {
    const Move move(session, session.selection());
    if (move.empty())
        Q_EMIT session.noticed(QObject::tr("Locked elements and the cells of a grid stay where they are."));
    const auto apply = [&](Document& document) {
        move.apply(document, by);
        move.finish(document);
    };
    session.edit(QObject::tr("Nudge"), apply, "nudge");
}

std::vector<ActionSpec> nudgeActions(Session& session) {
    constexpr double largeNudge = 10;
    const std::array<std::pair<QString, Vec2>, 4> directions{
        {{"Left", {-1, 0}}, {"Right", {1, 0}}, {"Up", {0, -1}}, {"Down", {0, 1}}}};
    std::vector<ActionSpec> specs;
    for (const auto& [key, direction] : directions) {
        for (const bool far : {false, true}) {
            specs.push_back(
                {.id = "edit.nudge" + key + (far ? "Far" : ""),
                 .text = (far ? QObject::tr("Nudge %1 by 10 px") : QObject::tr("Nudge %1")).arg(key),
                 .shortcuts = {far ? "Shift+" + key : key},
                 .reach = Reach::Canvas,
                 .inMenu = false,
                 .run = [&session, by = direction * (far ? largeNudge : 1)] { nudge(session, by); },
                 .enabled = [&session] { return !session.selection().isEmpty(); }});
        }
    }
    return specs;
}

} // namespace

void addEditActions(Editor& editor) {
    Session& session = editor.session;
    QUndoStack& history = session.history();

    editor.actions.add(Menu::Edit, {
                                       {.id = "edit.undo",
                                        .text = QObject::tr("&Undo"),
                                        .icon = "undo",
                                        .shortcuts = {"Ctrl+Z"},
                                        .bar = Bar::Left,
                                        .run = [&history] { history.undo(); },
                                        .enabled = [&history] { return history.canUndo(); }},
                                       {.id = "edit.redo",
                                        .text = QObject::tr("&Redo"),
                                        .icon = "redo",
                                        .shortcuts = {"Ctrl+Shift+Z", "Ctrl+Y"},
                                        .bar = Bar::Left,
                                        .run = [&history] { history.redo(); },
                                        .enabled = [&history] { return history.canRedo(); }},
                                   });
    addClipboardActions(editor);
    editor.actions.add(Menu::Edit, nudgeActions(session));

    QObject::connect(
        &history, &QUndoStack::undoTextChanged, &editor.actions, [&editor](const QString& label) {
            editor.actions.find("edit.undo")->setText(QObject::tr("&Undo %1").arg(label).trimmed());
        });
    QObject::connect(
        &history, &QUndoStack::redoTextChanged, &editor.actions, [&editor](const QString& label) {
            editor.actions.find("edit.redo")->setText(QObject::tr("&Redo %1").arg(label).trimmed());
        });
}

} // namespace inlay::ui
