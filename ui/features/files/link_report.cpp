#include "ui/features/files/link_report.h"

#include "ui/features/files/links_dialog.h"
#include "ui/shell/banner.h"
#include "ui/shell/editor.h"

#include <QPointer>

namespace inlay::ui {
namespace {

class LinkReport : public QObject {
public:
    explicit LinkReport(Editor& editor)
        : QObject(&editor.files), editor_(editor),
          banner_(new Banner(editor.window, tr("Missing files and fonts"))) {
        banner_->addButton(tr("Relink…"), [this] { openDialog(); });
        banner_->addButton(tr("Dismiss"));
        editor.actions.add(Menu::File, {{.id = "file.links",
                                         .text = tr("&Links and Fonts…"),
                                         .tip = tr("Relink files that have moved, and replace missing fonts"),
                                         .run = [this] { openDialog(); }}});

        Session& session = editor.session;
        rest_.setSingleShot(true);
        rest_.setInterval(std::chrono::milliseconds(200));
        connect(&rest_, &QTimer::timeout, this, &LinkReport::survey);
        for (const auto signal : {&Session::documentChanged, &Session::linkedFilesChanged})
            connect(&session, signal, &rest_, qOverload<>(&QTimer::start));
        connect(&session, &Session::loaded, this, [this] {
            disk_.cancel();
            show({});
        });
    }

private:
    void survey() {
        const Session& session = editor_.session;
        // Once there is a frame the pictures are loaded, and a survey only looks them up.
        if (!session.frameIsCurrent() || session.dragging()) {
            rest_.start();
            return;
        }
        disk_.cancel();
        disk_.run([document = session.document(), media = session.media()](
                      const std::stop_token& stop) { return surveyLinks(document, *media, stop); },
                  [this](const LinkSurvey& survey) { show(survey); }, editor_.session.noticer());
    }

    void show(const LinkSurvey& survey) {
        const QString before = whatIsMissing(std::exchange(survey_, survey));
        if (dialog_)
            dialog_->list(survey);
        if (const QString missing = whatIsMissing(survey); missing.isEmpty())
            banner_->hide();
        else if (missing != before)
            banner_->say(missing);
    }

    void openDialog() {
        dialog_ = new LinksDialog(editor_);
        dialog_->setAttribute(Qt::WA_DeleteOnClose);
        dialog_->list(survey_);
        dialog_->open();
    }

    Editor& editor_;
    Banner* banner_;
    QPointer<LinksDialog> dialog_;
    LinkSurvey survey_;
    QTimer rest_;
    Background disk_;
};

} // namespace

void addLinkReport(Editor& editor) {
    new LinkReport(editor);
}

} // namespace inlay::ui
