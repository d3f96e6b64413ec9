#pragma once

#include <QFrame>

class QToolButton;

namespace inlay::ui {

/// One of the things to choose from. With an icon, the text is only its tooltip.
struct Option {
    QString text;
    QString icon;
};

/// A row of checkable buttons in one well.
class Segments : public QFrame {
public:
    Segments();

    QToolButton* add(const Option& option);
};

} // namespace inlay::ui
