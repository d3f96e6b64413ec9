#include "ui/features/editing/editing.h"
#include "ui/features/text/text_in_place.h"
#include "ui/session/queries.h"
#include "ui/session/selection.h"
#include "ui/shell/editor.h"

namespace inlay::ui {
namespace {

bool canEnter(const Session& session) {
    const Node* node = onlySelected(session);
    return node &&
           (!node->children.empty() || (node->kind() == NodeKind::Text && !isLocked(session, node->id)));
}

void enter(Editor& editor) {
    const Node& node = *onlySelected(editor.session);
    if (node.isGroup())
        editor.session.select(pickableIn(editor.session, node));
    else if (editor.session.region(node.id))
        editTextInPlace(editor.canvas, node.id);
}

} // namespace

void addSelectActions(Editor& editor) {
    Session& session = editor.session;
    const auto hasSelection = [&session] { return !session.selection().isEmpty(); };
    editor.actions.add(
        Menu::Edit,
        {{.id = "edit.selectAll",
          .text = QObject::tr("Select &All"),
          .shortcuts = {"Ctrl+A"},
          .run = [&session] { session.select(pickable(session)); }},
         {.id = "edit.selectNone",
          .text = QObject::tr("Select &None"),
          .shortcuts = {"Ctrl+Shift+A"},
          .run = [&session] { session.select({}); },
          .enabled = hasSelection},
         {.id = "edit.selectParent",
          .text = QObject::tr("Select Enclosing &Group"),
          .shortcuts = {"Shift+Return"},
          .reach = Reach::Canvas,
          .run = [&session] { session.select({session.parentOf(session.selection().front())->id}); },
          .enabled = hasSelection},
         {.id = "edit.enter",
          .text = QObject::tr("&Edit Text or Enter Group"),
          .shortcuts = {"Return", "Enter"},
          .reach = Reach::Canvas,
          .run = [&editor] { enter(editor); },
          .enabled = [&session] { return canEnter(session); }}});
}

} // namespace inlay::ui
