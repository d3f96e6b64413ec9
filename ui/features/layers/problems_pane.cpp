#include "ui/features/layers/panels.h"
#include "ui/shell/editor.h"
#include "ui/theme/icons.h"
#include "ui/theme/theme.h"
#include "ui/widgets/labels.h"

#include <QListWidget>
#include <QRegularExpression>

namespace inlay::ui {
namespace {

QIcon signOf(Problem::Severity severity) {
    return severity == Problem::Severity::Error ? icon("error", errorColor) : icon("warning", warningColor);
}

/// The pane is narrow, and the tooltip has the whole path.
QString withoutFolder(QString message) {
    static const QRegularExpression leadingFolder("^/[^:]*/");
    return message.remove(leadingFolder);
}

class ProblemList : public QListWidget {
public:
    explicit ProblemList(Editor& editor) {
        setWordWrap(true);
        setTextElideMode(Qt::ElideNone);
        setResizeMode(Adjust);
        setVerticalScrollMode(ScrollPerPixel);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setIconSize({16, 16});

        const auto jump = [this, &editor](QListWidgetItem* item) {
            const QString id = problems_.at(static_cast<std::size_t>(row(item))).nodeId;
            editor.session.select({id});
            editor.canvas.reveal(id);
        };
        connect(this, &QListWidget::itemClicked, this, jump);
        connect(this, &QListWidget::itemActivated, this, jump);
        connect(&editor.session, &Session::frameChanged, this,
                [this, &session = editor.session] { list(session.frame()->scene.problems); });
    }

private:
    void list(std::vector<Problem> problems) {
        std::erase_if(problems, std::not_fn(&Problem::isFault));
        if (problems == problems_)
            return;
        problems_ = std::move(problems);
        clear();
        for (const Problem& problem : problems_) {
            auto* item = new QListWidgetItem(signOf(problem.severity), withoutFolder(problem.message), this);
            item->setToolTip(plainTooltip(problem.message));
        }
        parentWidget()->setVisible(!problems_.empty());
    }

    std::vector<Problem> problems_;
};

} // namespace

QWidget* makeProblemsPane(Editor& editor) {
    QWidget* pane = makePane(QObject::tr("Problems"), new ProblemList(editor));
    pane->hide();
    return pane;
}

} // namespace inlay::ui
