#include "ui/features/editing/command_search.h"

#include "ui/shell/editor.h"
#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QTreeWidget>

namespace inlay::ui {
namespace {

/// Lower is better. Every word must occur in the command's name, its tip or its id.
std::optional<int> rankOf(const ActionRegistry::Entry& entry, const QStringList& words) {
    const QString name = entry.action->iconText();
    int rank = 0;
    for (const QString& word : words) {
        if (name.startsWith(word, Qt::CaseInsensitive))
            continue;
        if (name.contains(' ' + word, Qt::CaseInsensitive))
            rank += 1;
        else if (name.contains(word, Qt::CaseInsensitive))
            rank += 2;
        else if ((entry.spec.tip + ' ' + entry.spec.id).contains(word, Qt::CaseInsensitive))
            rank += 4;
        else
            return std::nullopt;
    }
    return rank;
}

class CommandSearch : public QFrame {
public:
    explicit CommandSearch(Editor& editor) : QFrame(&editor.window, Qt::Popup), actions_(editor.actions) {
        setObjectName("commands");
        setAttribute(Qt::WA_DeleteOnClose);
        query_->setAccessibleName(tr("Command"));
        query_->setPlaceholderText(tr("Type a command"));
        list_->setAccessibleName(tr("Commands"));
        list_->setColumnCount(2);
        list_->setHeaderHidden(true);
        list_->setRootIsDecorated(false);
        list_->setFocusPolicy(Qt::NoFocus);
        list_->header()->setStretchLastSection(false);
        list_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
        list_->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(8, 8, 8, 8);
        column->addWidget(query_);
        column->addWidget(list_);

        connect(query_, &QLineEdit::textChanged, this, &CommandSearch::list);
        connect(list_, &QTreeWidget::itemClicked, this, &CommandSearch::run);
        list();
        resize(480, 364);
        move(editor.window.mapToGlobal(QPoint((editor.window.width() - width()) / 2, 96)));
        query_->setFocus();
    }

protected:
    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
            run(list_->currentItem());
        else if (event->key() == Qt::Key_Up)
            point(list_->itemAbove(list_->currentItem()));
        else if (event->key() == Qt::Key_Down)
            point(list_->itemBelow(list_->currentItem()));
        else
            QFrame::keyPressEvent(event);
    }

private:
    void point(QTreeWidgetItem* row) {
        if (row && !row->isDisabled())
            list_->setCurrentItem(row);
    }

    void list() {
        const QStringList words = query_->text().split(' ', Qt::SkipEmptyParts);
        // Those that can run come first.
        std::multimap<std::pair<bool, int>, QAction*> found;
        for (const ActionRegistry::Entry& entry : actions_.entries()) {
            const auto rank = rankOf(entry, words);
            if (rank && (entry.spec.inMenu || !words.isEmpty()) && entry.spec.id != "view.commands")
                found.emplace(std::pair(!entry.action->isEnabled(), *rank), entry.action);
        }
        list_->clear();
        for (const auto& [rank, action] : found) {
            auto* row = new QTreeWidgetItem(list_, {action->iconText() + (action->isChecked() ? "  ✓" : ""),
                                                    action->shortcut().toString(QKeySequence::NativeText)});
            row->setData(0, Qt::UserRole, action->objectName());
            row->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
            row->setForeground(1, themeColor(role::muted));
            row->setDisabled(!action->isEnabled());
        }
        if (found.empty())
            (new QTreeWidgetItem(list_, {tr("No command matches.")}))->setDisabled(true);
        point(list_->topLevelItem(0));
    }

    void run(const QTreeWidgetItem* row) {
        if (!row || row->isDisabled())
            return;
        // The command may want the focus, which the popup has yet to give back.
        QAction* action = actions_.find(row->data(0, Qt::UserRole).toString());
        QMetaObject::invokeMethod(action, &QAction::trigger, Qt::QueuedConnection);
        close();
    }

    const ActionRegistry& actions_;
    QLineEdit* query_ = new QLineEdit;
    QTreeWidget* list_ = new QTreeWidget;
};

} // namespace

void showCommandSearch(Editor& editor) {
    (new CommandSearch(editor))->show();
}

} // namespace inlay::ui
