#include "core/document/fields/common.h"
#include "core/document/stacking.h"
#include "ui/features/arrange/arrange.h"
#include "ui/session/commands.h"
#include "ui/session/queries.h"
#include "ui/shell/editor.h"

namespace inlay::ui {
namespace {

void groupSelection(Session& session) {
    const QStringList ids = session.selection();
    const SeenPoses seenPoses = seenPosesWithin(session, commonParent(session.document().root, ids)->id);
    QString group;
    session.edit(QObject::tr("Group"),
                 [&](Document& document) { group = groupNodes(document.root, ids, seenPoses); });
    session.select(session.node(group) ? QStringList{group} : ids);
}

void ungroupSelection(Session& session) {
    QStringList freed;
    session.edit(QObject::tr("Ungroup"), [&](Document& document) {
        for (const QString& id : session.selection()) {
            const Node* parent = findParent(document.root, id);
            if (parent && !session.node(id)->children.empty())
                freed.append(ungroup(document.root, id, seenPosesWithin(session, parent->id)));
        }
    });
    session.select(freed);
}

ActionSpec restackAction(Session& session, Restack how, const QString& name, const QString& text,
                         const QStringList& shortcuts) {
    const auto run = [&session, how] {
        session.edit(QObject::tr("Reorder"),
                     [&](Document& document) { restack(document.root, session.selection(), how); });
    };
    return {.id = "arrange." + name, .text = text, .shortcuts = shortcuts, .run = run, .enabled = [&session] {
                return !session.selection().isEmpty();
            }};
}

} // namespace

void addArrangeActions(Editor& editor) {
    Session& session = editor.session;
    const auto hasSelection = [&session] { return !session.selection().isEmpty(); };
    const auto hasGroup = [&session] {
        return std::ranges::any_of(session.selection(),
                                   [&](const QString& id) { return !session.node(id)->children.empty(); });
    };
    const auto firstIs = [&session](const FlagField& flag) {
        return session.node(session.selection().front())->get(flag);
    };
    editor.actions.add(
        Menu::Arrange,
        {{.id = "arrange.group",
          .text = QObject::tr("&Group"),
          .shortcuts = {"Ctrl+G"},
          .run = [&session] { groupSelection(session); },
          .enabled = hasSelection},
         {.id = "arrange.ungroup",
          .text = QObject::tr("&Ungroup"),
          .shortcuts = {"Ctrl+Shift+G"},
          .run = [&session] { ungroupSelection(session); },
          .enabled = hasGroup},
         {.id = "arrange.lock",
          .text = QObject::tr("Loc&k or Unlock"),
          .shortcuts = {"Ctrl+L"},
          .run = [&session, firstIs] { setLocked(session, session.selection(), !firstIs(field::locked)); },
          .enabled = hasSelection},
         {.id = "arrange.hide",
          .text = QObject::tr("Hide or &Show"),
          .shortcuts = {"Ctrl+Shift+H"},
          .run = [&session, firstIs] { setHidden(session, session.selection(), !firstIs(field::hidden)); },
          .enabled = hasSelection}});
    editor.actions.add(
        Menu::Arrange,
        {restackAction(session, Restack::ToFront, "front", QObject::tr("Bring to &Front"), {"Ctrl+Shift+]"}),
         restackAction(session, Restack::Forward, "forward", QObject::tr("Bring F&orward"), {"Ctrl+]"}),
         restackAction(session, Restack::Backward, "backward", QObject::tr("Send Back&ward"), {"Ctrl+["}),
         restackAction(session, Restack::ToBack, "back", QObject::tr("Send to B&ack"), {"Ctrl+Shift+["})});
}

} // namespace inlay::ui
