#include "ui/features/files/autosave.h"

#include "ui/features/files/draft.h"
#include "ui/shell/banner.h"
#include "ui/shell/editor.h"

#include <QElapsedTimer>

namespace inlay::ui {
namespace {

using std::chrono::milliseconds;

constexpr milliseconds shortestPause{2000};
/// A document that is slow to write is written less often.
constexpr int pauseToWritingTime = 10;

class Autosave : public QObject {
public:
    explicit Autosave(Editor& editor)
        : QObject(&editor.files), editor_(editor), offer_(new Banner(editor.window, tr("Recovery"))),
          failure_(new Banner(editor.window, tr("Autosave"))) {
        offer_->addButton(tr("Recover"), [this] { recover(); });
        offer_->addButton(tr("Discard"), [this] {
            takeOffered()->discard();
            offerNext();
        });
        offer_->addButton(tr("Later"), [this] { abandoned_.clear(); });
        failure_->addButton(tr("Save Now"), [&editor] { editor.files.save(); });
        failure_->addButton(tr("Dismiss"));

        pause_.setSingleShot(true);
        pause_.setInterval(shortestPause);
        connect(&pause_, &QTimer::timeout, this, &Autosave::catchUp);
        connect(&editor.session, &Session::documentChanged, this, &Autosave::schedule);
        connect(&editor.session.history(), &QUndoStack::cleanChanged, this, &Autosave::schedule);
        connect(&editor.files, &DocumentFiles::nothingToLose, this, &Autosave::dropDraft);

        const auto offer = [this](std::vector<std::shared_ptr<Draft>> drafts) {
            abandoned_ = std::move(drafts);
            offerNext();
        };
        disk_.run([](const std::stop_token& /*stop*/) { return Draft::findAbandoned(); }, offer,
                  [this](const QString& cause) { failure_->say(cause); });
    }

private:
    /// The pause does not start again with each edit, so that steady work is kept too.
    void schedule() {
        if (!pause_.isActive())
            pause_.start();
    }

    void catchUp() {
        // While a save is under way, the history is clean but the file is not yet safe.
        if (disk_.busy() || editor_.files.busy())
            schedule();
        else if (editor_.session.history().isClean())
            dropDraft();
        else
            writeDraft();
    }

    void writeDraft() {
        if (!draft_)
            draft_ = Draft::create();
        const auto write = [draft = draft_, document = editor_.session.snapshot(),
                            name = editor_.files.name(), path = editor_.files.path(),
                            known = editor_.files.knownFile()](const std::stop_token& /*stop*/) {
            QElapsedTimer clock;
            clock.start();
            draft->write(document, name, path, known->stamp());
            return milliseconds(clock.elapsed());
        };
        const auto written = [this](milliseconds time) {
            pause_.setInterval(std::max(shortestPause, pauseToWritingTime * time));
            failing_ = false;
            failure_->hide();
        };
        disk_.run(write, written, [this](const QString& cause) {
            if (!std::exchange(failing_, true))
                failure_->say(tr("Autosave is not working, so save often. %1").arg(cause));
        });
    }

    void dropDraft() {
        pause_.stop();
        if (draft_)
            std::exchange(draft_, {})->discard();
    }

    void offerNext() {
        if (abandoned_.empty())
            return;
        const Draft& draft = *abandoned_.front();
        offer_->say(tr("Inlay stopped before “%1” was saved. Your changes up to %2 were kept.")
                        .arg(draft.origin().name, QLocale().toString(draft.time(), "d MMM, HH:mm")));
    }

    std::shared_ptr<Draft> takeOffered() {
        std::shared_ptr<Draft> draft = abandoned_.front();
        abandoned_.erase(abandoned_.begin());
        return draft;
    }

    void recover() {
        // The offer stands until the draft is open: reading may fail, and the user may think again.
        offerNext();
        const std::shared_ptr<Draft> draft = abandoned_.front();
        editor_.files.openUnsaved([draft] { return draft->read(); }, draft->origin().name,
                                  draft->origin().path, draft->origin().stamp,
                                  [this, draft] {
                                      draft_ = draft;
                                      std::erase(abandoned_, draft);
                                      offer_->hide();
                                      offerNext();
                                  });
    }

    Editor& editor_;
    Banner* offer_;
    Banner* failure_;
    bool failing_ = false;
    std::shared_ptr<Draft> draft_;
    std::vector<std::shared_ptr<Draft>> abandoned_;
    QTimer pause_;
    Background disk_;
};

} // namespace

void addAutosave(Editor& editor) {
    new Autosave(editor);
}

} // namespace inlay::ui
