#include "ui/window/activity.h"

#include "ui/session/selection.h"
#include "ui/shell/editor.h"

namespace inlay::ui {
namespace {

constexpr std::chrono::milliseconds pulsePeriod{100};
/// Loading from the cache is over in a moment, and must not flicker.
constexpr qint64 briefLoading = 300;
/// A layout is its own progress display, unless it takes longer than an animation would.
constexpr qint64 briefRun = 2000;

/// Keeps the clock running for as long as something goes on, and returns its milliseconds.
qint64 duration(QElapsedTimer& clock, bool goesOn) {
    if (!goesOn)
        clock.invalidate();
    else if (!clock.isValid())
        clock.start();
    return goesOn ? clock.elapsed() : 0;
}

} // namespace

Activity::Activity(Editor& editor, QObject* parent) : QObject(parent), editor_(editor) {
    pulse_.setInterval(pulsePeriod);
    connect(&pulse_, &QTimer::timeout, this, &Activity::look);
    for (const auto signal : {&Session::documentChanged, &Session::frameChanged, &Session::playingChanged})
        connect(&editor.session, signal, this, &Activity::look);
    // Work on files announces itself, or else comes from a command.
    const auto lookSoon = [this] {
        if (!pulse_.isActive())
            pulse_.start();
    };
    connect(&editor.jobs, &Background::started, this, lookSoon);
    connect(&editor.session, &Session::noticed, this, lookSoon);
    for (const ActionRegistry::Entry& entry : editor.actions.entries())
        connect(entry.action, &QAction::triggered, this, lookSoon);

    editor.actions.add(Menu::Edit, {{.id = "edit.escape",
                                     .text = tr("Stop Work, or Leave Selection"),
                                     .shortcuts = {"Esc"},
                                     .reach = Reach::Always,
                                     .inMenu = false,
                                     .run = [this] { escape(); }}});
}

bool Activity::loading() const {
    const Session& session = editor_.session;
    const bool composing = editor_.files.isOpen() && !session.frameIsCurrent() && !session.stopped();
    return !session.dragging() && (composing || editor_.files.busy() || editor_.jobs.busy());
}

bool Activity::layingOut() const {
    const Session& session = editor_.session;
    return editor_.files.isOpen() && session.playing() && !session.settled() && !session.dragging();
}

void Activity::look() {
    const bool longLoading = duration(sinceLoading_, loading()) > briefLoading;
    const bool longRun = duration(sinceRunning_, layingOut()) > briefRun;
    if (!loading() && !layingOut())
        pulse_.stop();
    else if (!pulse_.isActive())
        pulse_.start();
    lasting_ = longLoading || longRun;
    Q_EMIT changed();
}

/// Right after an edit there is always some work. Escape then still means the selection.
void Activity::escape() {
    Session& session = editor_.session;
    if (lasting_ || session.selection().isEmpty()) {
        if (editor_.files.busy() || editor_.jobs.busy())
            Q_EMIT session.noticed(tr("Stopped."));
        editor_.files.cancel();
        editor_.jobs.cancel();
        if (session.playing() || !session.frameIsCurrent())
            session.stop();
        return;
    }
    const Node* bundle = enteredBundle(session);
    session.select({bundle ? bundle->id : QString()});
}

} // namespace inlay::ui
