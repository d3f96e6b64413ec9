#include "ui/session/queries.h"
#include "ui/widgets/labels.h"
#include "ui/window/bars.h"
#include "ui/window/context.h"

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
    switch (group.get(field::layout)) {
    case Layout::Free:
        return QObject::tr("Drag elements, or nudge them with the arrow keys.");
    case Layout::Grid:
        return QObject::tr("Drag a divider, or drag an element onto another cell or its edge.");
    default:
        return QObject::tr("Drag an element to pin it, and the rest makes room. Click a pin to free it.");
    }
}

QString stateOf(const Session& session) {
    if (session.settled())
        return {};
    if (session.frame()->scene.pages.empty())
        return QObject::tr("Loading…");
    return session.playing() ? QObject::tr("Laying out…") : QObject::tr("Paused");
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

QProgressBar* makeProgressBar(Session& session) {
    auto* bar = new QProgressBar;
    bar->setAccessibleName(QObject::tr("Loading"));
    bar->setTextVisible(false);
    bar->setFixedWidth(120);
    bar->hide();
    // Loading from the cache is over in a moment, and must not flicker.
    auto* delay = new QTimer(bar);
    delay->setSingleShot(true);
    delay->setInterval(std::chrono::milliseconds(250));
    QObject::connect(delay, &QTimer::timeout, bar, &QWidget::show);
    QObject::connect(&session, &Session::progressed, bar, [bar, delay](int done, int total) {
        bar->setRange(0, total);
        bar->setValue(done);
        if (!delay->isActive())
            delay->start();
    });
    QObject::connect(&session, &Session::frameChanged, bar, [bar, delay] {
        delay->stop();
        bar->hide();
    });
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
    QLabel* state = makeLabel({}, "muted");
    for (const auto signal : {&Session::frameChanged, &Session::playingChanged})
        QObject::connect(&session, signal, state, [&session, state] { state->setText(stateOf(session)); });

    auto* bar = new QStatusBar;
    bar->setSizeGripEnabled(false);
    bar->addPermanentWidget(makeMessageLabel(session), 1);
    bar->addPermanentWidget(state);
    bar->addPermanentWidget(makeProgressBar(session));
    bar->addPermanentWidget(makeZoomButton(editor));
    return bar;
}

} // namespace inlay::ui
