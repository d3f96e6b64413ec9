#pragma once

#include "ui/worker/background.h"

#include <QWidget>

namespace inlay::ui {

class DocumentFiles;

/// A button for each of the latest files. It takes no room while there are none.
class RecentRow : public QWidget {
public:
    explicit RecentRow(DocumentFiles& files);

    /// Looks which of them are there now, which a dead network drive can make slow.
    void refresh();
    /// Shows as many as fit that width.
    void fitInto(int width);

private:
    DocumentFiles& files_;
    QStringList paths_;
    int width_ = 0;
    Background disk_;
};

} // namespace inlay::ui
