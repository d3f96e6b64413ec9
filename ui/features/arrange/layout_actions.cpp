#include "core/document/fields/common.h"
#include "ui/features/arrange/arrange.h"
#include "ui/session/commands.h"
#include "ui/session/move.h"
#include "ui/session/queries.h"
#include "ui/shell/editor.h"
#include "ui/shell/layout_switch.h"
#include "ui/theme/icons.h"

namespace inlay::ui {
namespace {

ActionSpec layoutAction(Session& session, Layout layout, const QString& text, const QString& tip) {
    ActionSpec spec = layoutSwitchAction(session, layout, text, tip, [&session, layout] {
        setLayout(session, activeGroup(session).id, layout);
    });
    spec.enabled = [&session] { return !isDataGroup(activeGroup(session)); };
    return spec;
}

bool hasPins(const Node& node) {
    return (node.has(field::pin) && !node.get(field::locked)) || std::ranges::any_of(node.children, hasPins);
}

QStringList childrenOf(const Node& group) {
    QStringList ids;
    for (const Node& child : group.children)
        ids.append(child.id);
    return ids;
}

std::vector<ActionSpec> pinActions(Session& session) {
    const auto anySelected = [&session](auto test) {
        return [&session, test] {
            return std::ranges::any_of(session.selection(),
                                       [&](const QString& id) { return test(*session.node(id)); });
        };
    };
    const auto pin = [&session] {
        const Move stay(session, session.selection());
        session.edit(QObject::tr("Pin"), [&stay](Document& document) { stay.apply(document, Vec2{}); });
    };
    const auto canPin = [&session](const Node& node) {
        const Grip grip = gripOf(session, node);
        return (grip == Grip::Pin || grip == Grip::Packed) && !node.has(field::pin);
    };
    return {{.id = "layout.pin",
             .text = QObject::tr("P&in Where It Is"),
             .shortcuts = {"Shift+P"},
             .run = pin,
             .enabled = anySelected(canPin)},
            {.id = "layout.unpin",
             .text = QObject::tr("&Unpin"),
             .shortcuts = {"U"},
             .run = [&session] { unpin(session, session.selection()); },
             .enabled = anySelected(hasPins)},
            {.id = "layout.unpinAll",
             .text = QObject::tr("Unpin &All"),
             .shortcuts = {"Shift+U"},
             .run = [&session] { unpin(session, childrenOf(activeGroup(session))); },
             .enabled = [&session] { return std::ranges::any_of(activeGroup(session).children, hasPins); }}};
}

} // namespace

void addLayoutActions(Editor& editor) {
    Session& session = editor.session;
    editor.actions.add(Menu::Layout,
                       {
                           layoutAction(session, Layout::Free, QObject::tr("&Free"),
                                        QObject::tr("Freeze the layout, and place each element by hand")),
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
    editor.actions.add(Menu::Layout, pinActions(session));

    QAction* play = editor.actions.find("layout.play");
    QObject::connect(&session, &Session::playingChanged, play, [&session, play] {
        play->setText(session.playing() ? QObject::tr("&Pause") : QObject::tr("&Play"));
        play->setIcon(icon(session.playing() ? "pause" : "play"));
    });
}

} // namespace inlay::ui
