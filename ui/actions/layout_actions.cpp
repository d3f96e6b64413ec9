#include "core/document/fields/common.h"
#include "ui/actions/action_sets.h"
#include "ui/session/queries.h"
#include "ui/theme/icons.h"
#include "ui/window/context.h"

namespace inlay::ui {
namespace {

/// Its icon is "layout-" and the layout's name in documents.
ActionSpec layoutAction(Session& session, Layout layout, const QString& text, const QString& tip) {
    const auto apply = [&session, layout] {
        const QString id = activeGroup(session).id;
        session.edit(QObject::tr("Change layout"), [&](Document& document) {
            changeLayout(document.root, id, layout, posesWithin(session.page(), id));
        });
    };
    const QString name = field::layout.write(layout).toString();
    return {.id = "layout." + name,
            .text = text,
            .tip = tip,
            .icon = "layout-" + name,
            .shortcuts = {QString::number(static_cast<int>(layout) + 1)},
            .bar = Bar::Layouts,
            .run = apply,
            .checked = [&session, layout] { return activeGroup(session).get(field::layout) == layout; }};
}

bool hasPins(const Node& node) {
    return node.has(field::pin) || std::ranges::any_of(node.children, hasPins);
}

void unpinAll(Session& session) {
    session.editNodes(QObject::tr("Unpin all"), {activeGroup(session).id}, [](Node& group) {
        for (Node& child : group.children)
            forEachNode(child, [](Node& node) { node.remove(field::pin); });
    });
}

} // namespace

void addLayoutActions(Editor& editor) {
    Session& session = editor.session;
    editor.actions.add(Menu::Layout, {
                                         layoutAction(session, Layout::Free, QObject::tr("&Free"),
                                                      QObject::tr("Place each element by hand")),
                                         layoutAction(session, Layout::Grid, QObject::tr("&Grid"),
                                                      QObject::tr("Arrange in rows and columns")),
                                         layoutAction(session, Layout::Content, QObject::tr("&Content"),
                                                      QObject::tr("Close the arrangement up by its ink")),
                                         layoutAction(session, Layout::Pack, QObject::tr("Pac&k"),
                                                      QObject::tr("Space many cut-outs evenly")),
                                     });
    editor.actions.add(Menu::Layout, {
                                         {.id = "layout.play",
                                          .text = QObject::tr("&Pause"),
                                          .tip = QObject::tr("Play or pause the layout"),
                                          .icon = "pause",
                                          .shortcuts = {"P"},
                                          .bar = Bar::Middle,
                                          .run = [&session] { session.setPlaying(!session.playing()); }},
                                         {.id = "layout.step",
                                          .text = QObject::tr("&Step"),
                                          .tip = QObject::tr("Advance the layout by one step"),
                                          .icon = "step",
                                          .shortcuts = {"."},
                                          .bar = Bar::Middle,
                                          .run = [&session] { session.stepOnce(); }},
                                         {.id = "layout.reset",
                                          .text = QObject::tr("&Reset"),
                                          .tip = QObject::tr("Lay out again from the start"),
                                          .icon = "reset",
                                          .shortcuts = {"R"},
                                          .bar = Bar::Middle,
                                          .run = [&session] { session.resetLayout(); }},
                                     });
    editor.actions.add(
        Menu::Layout,
        {
            {.id = "layout.unpinAll",
             .text = QObject::tr("&Unpin All"),
             .shortcuts = {"Ctrl+Shift+U"},
             .run = [&session] { unpinAll(session); },
             .enabled = [&session] { return std::ranges::any_of(activeGroup(session).children, hasPins); }},
        });

    QAction* play = editor.actions.find("layout.play");
    QObject::connect(&session, &Session::playingChanged, play, [&session, play] {
        play->setText(session.playing() ? QObject::tr("&Pause") : QObject::tr("&Play"));
        play->setIcon(icon(session.playing() ? "pause" : "play"));
    });
}

} // namespace inlay::ui
