#pragma once

#include <QWidget>

namespace inlay::ui {

class DocumentFiles;

/// A button for each of the latest files. It takes no room while there are none.
class RecentRow : public QWidget {
public:
    explicit RecentRow(DocumentFiles& files);

    /// Lists the files as they are now, as many as fit that width.
    void refresh(int width);

private:
    DocumentFiles& files_;
};

} // namespace inlay::ui
