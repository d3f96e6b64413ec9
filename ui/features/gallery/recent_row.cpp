#include "ui/features/gallery/recent_row.h"

#include "ui/shell/document_files.h"
#include "ui/shell/recent_files.h"
#include "ui/theme/icons.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QPushButton>

namespace inlay::ui {

RecentRow::RecentRow(DocumentFiles& files) : files_(files) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(8);
    row->addWidget(makeLabel(tr("Recent"), "title"));
    row->addSpacing(6);
    row->addStretch();
    hide();
}

void RecentRow::refresh() {
    const auto existing = [paths = recentFiles()](const std::stop_token& /*stop*/) {
        QStringList found = paths;
        found.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
        return found;
    };
    const auto list = [this](const QStringList& paths) {
        paths_ = paths;
        fitInto(width_);
    };
    disk_.run(existing, list, [list](const QString& /*cause*/) { list({}); });
}

void RecentRow::fitInto(int width) {
    constexpr int widestName = 190;
    constexpr int roomAroundName = 76;
    qDeleteAll(findChildren<QPushButton*>());
    auto* row = static_cast<QBoxLayout*>(layout());
    width_ = width;
    int room = width - roomAroundName;
    for (const QString& path : std::as_const(paths_)) {
        QString name = fontMetrics().elidedText(QFileInfo(path).fileName(), Qt::ElideMiddle, widestName);
        room -= fontMetrics().horizontalAdvance(name) + roomAroundName;
        if (room < 0)
            break;
        auto* button = new QPushButton(icon("page"), ' ' + name.replace('&', "&&"));
        button->setAccessibleName(QFileInfo(path).fileName());
        button->setToolTip(plainTooltip(path));
        connect(button, &QPushButton::clicked, &files_, [&files = files_, path] { files.open(path); });
        row->insertWidget(row->count() - 1, button);
    }
    setVisible(!paths_.isEmpty());
}

} // namespace inlay::ui
