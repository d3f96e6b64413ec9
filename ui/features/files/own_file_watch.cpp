#include "ui/features/files/files.h"

#include "ui/session/link_watcher.h"
#include "ui/shell/banner.h"
#include "ui/shell/editor.h"

namespace inlay::ui {
namespace {

class OwnFileWatch : public QObject {
public:
    explicit OwnFileWatch(Editor& editor)
        : QObject(&editor.files), files_(editor.files), session_(editor.session),
          changed_(new Banner(editor.window, tr("File changed"))),
          gone_(new Banner(editor.window, tr("File gone"))) {
        changed_->addButton(tr("Save Mine As…"), [this] { files_.saveAs(); });
        changed_->addButton(tr("Load Theirs"), [this] { files_.reload(true, [this] { offerChoice(); }); });
        changed_->addButton(tr("Decide Later"));
        gone_->addButton(tr("Save It Again"), [this] { files_.save(); });
        gone_->addButton(tr("Dismiss"));
        connect(&watcher_, &LinkWatcher::changed, this, &OwnFileWatch::look);
        connect(&files_, &DocumentFiles::changed, this, [this] {
            watcher_.watch(files_.path().isEmpty() ? QStringList() : QStringList{files_.path()});
            look();
        });
    }

private:
    void look() {
        disk_.cancel();
        disk_.run([known = files_.knownFile()](const std::stop_token& /*stop*/) { return known->state(); },
                  [this](KnownFile::State state) { answer(state); }, session_.noticer());
    }

    void answer(KnownFile::State state) {
        changed_->hide();
        gone_->hide();
        if (state == KnownFile::State::Gone) {
            // What is on screen is now all that there is, so it gets a draft, and leaving asks.
            session_.history().resetClean();
            gone_->say(tr("“%1” has been deleted or moved.").arg(files_.name()));
        } else if (state == KnownFile::State::Changed && session_.history().isClean()) {
            files_.reload(false, [this] { offerChoice(); });
        } else if (state == KnownFile::State::Changed) {
            offerChoice();
        }
    }

    void offerChoice() {
        session_.history().resetClean();
        changed_->say(
            tr("“%1” has been changed by something else, and differs from what you see.").arg(files_.name()));
    }

    DocumentFiles& files_;
    Session& session_;
    Banner* changed_;
    Banner* gone_;
    LinkWatcher watcher_;
    Background disk_;
};

} // namespace

void addOwnFileWatch(Editor& editor) {
    new OwnFileWatch(editor);
}

} // namespace inlay::ui
