#include "ui/gallery/recent_row.h"

#include "ui/files/recent_files.h"
#include "ui/theme/icons.h"
#include "ui/widgets/labels.h"
#include "ui/window/document_files.h"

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

void RecentRow::refresh(int width) {
    constexpr int widestName = 190;
    constexpr int roomAroundName = 76;
    qDeleteAll(findChildren<QPushButton*>());
    auto* row = static_cast<QBoxLayout*>(layout());
    const QStringList paths = recentFiles();
    int room = width - roomAroundName;
    for (const QString& path : paths) {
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
    setVisible(!paths.isEmpty());
}

} // namespace inlay::ui
