#include "ui/session/queries.h"
#include "ui/session/selection.h"
#include "ui/shell/editor.h"
#include "ui/widgets/labels.h"
#include "ui/window/activity.h"
#include "ui/window/bars.h"

#include <QMenu>
#include <QProgressBar>
#include <QStatusBar>
#include <QToolButton>

namespace inlay::ui {
namespace {

constexpr std::chrono::seconds noticeTime{5};

QString adviceFor(const Session& session) {
    const Node& group = activeGroup(session);
    if (group.children.empty())
        return {};
    if (session.selection().size() == 1 && isBundle(session, group) &&
        session.selection().front() == group.id)
        return QObject::tr("Double-click to enter the group. Escape leaves it.");
    switch (group.get(field::layout)) {
    case Layout::Free:
        return QObject::tr("Drag to move, and hold Ctrl not to snap. Double-click a text to edit it.");
    case Layout::Grid:
        return QObject::tr("Drag a divider, or drag an element onto another cell or its edge.");
    default:
        return QObject::tr("Drag an element to pin it, and the rest makes room. Click a pin to free it.");
    }
}

QString stateOf(const Session& session, const Activity& activity) {
    if (activity.lasting())
        return (session.frameIsCurrent() && !session.settled() ? QObject::tr("Laying out…")
                                                               : QObject::tr("Working…")) +
               "  " + QObject::tr("Esc stops");
    if (session.stopped())
        return QObject::tr("Stopped. P goes on");
    return session.playing() ? QString() : QObject::tr("Paused");
}

/// Shows a notice for a while, and otherwise advice.
QLabel* makeMessageLabel(Session& session) {
    QLabel* label = makeLabel({}, "muted");
    label->setObjectName("message");
    label->setIndent(10);
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* notice = new QTimer(label);
    notice->setSingleShot(true);
    const auto advise = [&session, label, notice] {
        if (!notice->isActive())
            label->setText(adviceFor(session));
    };
    QObject::connect(notice, &QTimer::timeout, label, advise);
    QObject::connect(&session, &Session::documentChanged, label, advise);
    QObject::connect(&session, &Session::selectionChanged, label, advise);
    QObject::connect(&session, &Session::noticed, label, [label, notice](const QString& message) {
        label->setText(message);
        notice->start(noticeTime);
    });
    return label;
}

QProgressBar* makeProgressBar(Session& session, Activity& activity) {
    auto* bar = new QProgressBar;
    bar->setAccessibleName(QObject::tr("Progress"));
    bar->setTextVisible(false);
    bar->setFixedWidth(120);
    bar->setRange(0, 0);
    bar->hide();
    QObject::connect(&activity, &Activity::changed, bar,
                     [bar, &activity] { bar->setVisible(activity.lasting()); });
    // Only loading knows how much there is to do.
    QObject::connect(&session, &Session::progressed, bar, [bar](int done, int total) {
        bar->setRange(0, done < total ? total : 0);
        bar->setValue(done);
    });
    QObject::connect(&session, &Session::frameChanged, bar, [bar] { bar->setRange(0, 0); });
    return bar;
}

QToolButton* makeZoomButton(Editor& editor) {
    auto* button = new QToolButton;
    button->setAccessibleName(QObject::tr("Zoom"));
    button->setFocusPolicy(Qt::TabFocus);
    button->setFixedSize(64, 24);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMenu(new QMenu(button));
    for (const ActionRegistry::Entry& entry : editor.actions.entries()) {
        if (entry.spec.id.startsWith("view.zoom"))
            button->menu()->addAction(entry.action);
    }
    QObject::connect(&editor.canvas, &Canvas::viewportChanged, button, [&canvas = editor.canvas, button] {
        button->setText(QObject::tr("%1%").arg(qRound(canvas.viewport().zoom * 100)));
    });
    return button;
}

} // namespace

QStatusBar* makeStatusBar(Editor& editor) {
    Session& session = editor.session;
    auto* bar = new QStatusBar;
    auto* activity = new Activity(editor, bar);
    QLabel* state = makeLabel({}, "muted");
    state->setAccessibleName(QObject::tr("State"));
    QObject::connect(activity, &Activity::changed, state,
                     [&session, activity, state] { state->setText(stateOf(session, *activity)); });

    bar->setSizeGripEnabled(false);
    bar->addPermanentWidget(makeMessageLabel(session), 1);
    bar->addPermanentWidget(state);
    bar->addPermanentWidget(makeProgressBar(session, *activity));
    bar->addPermanentWidget(makeStatusButtons(editor.actions));
    bar->addPermanentWidget(makeZoomButton(editor));
    return bar;
}

} // namespace inlay::ui
