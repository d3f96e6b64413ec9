#include "ui/features/files/links_dialog.h"

#include "core/document/fields/leaf.h"
#include "core/document/font_replacing.h"
#include "core/document/links.h"
#include "ui/shell/editor.h"
#include "ui/theme/icons.h"
#include "ui/theme/theme.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QFontDatabase>
#include <QHeaderView>
#include <QInputDialog>
#include <QPushButton>
#include <QTreeWidget>

namespace inlay::ui {
namespace {

/// Of a row. A font has none.
constexpr int pathRole = Qt::UserRole;

} // namespace

LinksDialog::LinksDialog(Editor& editor)
    : QDialog(&editor.window), editor_(editor), summary_(makeLabel({}, "muted")), rows_(new QTreeWidget),
      replace_(new QPushButton) {
    setWindowTitle(tr("Links and Fonts"));
    setObjectName("pane");
    resize(680, 400);
    summary_->setWordWrap(true);
    rows_->setAccessibleName(windowTitle());
    rows_->setColumnCount(3);
    rows_->setHeaderHidden(true);
    rows_->setRootIsDecorated(false);
    rows_->setUniformRowHeights(true);
    rows_->setTextElideMode(Qt::ElideMiddle);
    rows_->header()->resizeSection(0, 210);
    rows_->header()->resizeSection(1, 170);
    auto* done = new QPushButton(tr("Done"));
    replace_->setDefault(true);
    done->setAutoDefault(false);

    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    buttons->addWidget(done);
    buttons->addWidget(replace_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(20, 18, 20, 18);
    column->setSpacing(10);
    column->addWidget(makeLabel(windowTitle(), "title"));
    column->addWidget(summary_);
    column->addWidget(rows_, 1);
    column->addLayout(buttons);

    connect(rows_, &QTreeWidget::currentItemChanged, this, &LinksDialog::followSelection);
    connect(rows_, &QTreeWidget::itemDoubleClicked, this, &LinksDialog::replaceSelected);
    connect(replace_, &QPushButton::clicked, this, &LinksDialog::replaceSelected);
    connect(done, &QPushButton::clicked, this, &QDialog::accept);
}

void LinksDialog::list(const LinkSurvey& survey) {
    survey_ = survey;
    rows_->clear();
    const FileCopies& copies = editor_.session.document().copies;
    for (const QString& path : survey.missingFiles)
        addRow(QFileInfo(path).fileName(),
               copies.contains(path) ? tr("Missing; its copy shows") : tr("Missing"), path, true);
    for (const QString& family : survey.missingFonts)
        addRow(family, tr("Font not installed"), {}, true);
    const QSet<QString> missing(survey.missingFiles.begin(), survey.missingFiles.end());
    for (const QString& path : survey.files) {
        if (!missing.contains(path))
            addRow(QFileInfo(path).fileName(), tr("Linked"), path, false);
    }
    rows_->setCurrentItem(rows_->topLevelItem(0));
    followSelection();

    QString summary = whatIsMissing(survey);
    if (survey.missingFiles.size() > 1)
        summary += tr(" Relink one file, and those that moved with it are found too.");
    if (summary.isEmpty())
        summary = survey.files.isEmpty()
                      ? tr("This document links to no files, and all its fonts are installed.")
                      : tr("Nothing is missing. The page follows each file when it is saved.");
    summary_->setText(summary);
}

void LinksDialog::addRow(const QString& name, const QString& state, const QString& path, bool isMissing) {
    auto* row =
        new QTreeWidgetItem(rows_, {name, state, path.isEmpty() ? QString() : QFileInfo(path).path()});
    row->setData(0, pathRole, path);
    row->setIcon(0, isMissing ? icon("warning", warningColor) : icon("picture"));
    row->setToolTip(2, plainTooltip(path));
}

void LinksDialog::followSelection() {
    const QTreeWidgetItem* row = rows_->currentItem();
    replace_->setVisible(row != nullptr);
    if (row != nullptr)
        replace_->setText(row->data(0, pathRole).toString().isEmpty() ? tr("Replace Font…")
                                                                      : tr("Choose File…"));
}

void LinksDialog::replaceSelected() {
    if (const QTreeWidgetItem* row = rows_->currentItem()) {
        const QString path = row->data(0, pathRole).toString();
        path.isEmpty() ? chooseFont(row->text(0)) : chooseFile(path);
    }
}

void LinksDialog::chooseFile(const QString& old) {
    const QFileInfo file(old);
    const QString found =
        QFileDialog::getOpenFileName(this, tr("Relink “%1”").arg(file.fileName()),
                                     file.dir().exists() ? file.path() : editor_.files.folder());
    if (found.isEmpty())
        return;
    Session& session = editor_.session;
    editor_.jobs.run(
        [missing = survey_.missingFiles, old, found](const std::stop_token& /*stop*/) {
            return findMovedFiles(missing, old, found);
        },
        [&session](const QMap<QString, QString>& moves) {
            session.edit(tr("Relink"), [&](Document& document) { relink(document, moves); });
            Q_EMIT session.noticed(moves.size() == 1 ? tr("Relinked 1 file.")
                                                     : tr("Relinked %1 files.").arg(moves.size()));
        },
        [&files = editor_.files](const QString& cause) { files.report(tr("Nothing was relinked."), cause); });
}

void LinksDialog::chooseFont(const QString& family) {
    QInputDialog dialog(this);
    dialog.setWindowTitle(tr("Replace Font"));
    dialog.setLabelText(plainTooltip(tr("Set all text in “%1” in:").arg(family)));
    dialog.setOption(QInputDialog::UseListViewForComboBoxItems);
    dialog.setComboBoxItems(QFontDatabase::families());
    dialog.setTextValue(field::font.fallback);
    dialog.setOkButtonText(tr("Replace"));
    if (dialog.exec() == Accepted) {
        editor_.session.edit(tr("Replace font"),
                             [&](Document& document) { replaceFont(document, family, dialog.textValue()); });
    }
}

} // namespace inlay::ui
