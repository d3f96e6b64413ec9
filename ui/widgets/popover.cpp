#include "ui/widgets/popover.h"

#include <QScreen>

namespace inlay::ui {

Popover::Popover(QWidget* opener) : QFrame(opener, Qt::Popup) {
    setObjectName("popover");
    setAttribute(Qt::WA_DeleteOnClose);
}

void Popover::open() {
    constexpr int gap = 4;
    adjustSize();
    const QWidget& opener = *parentWidget();
    const QRect screen = opener.screen()->availableGeometry();
    const QRect from(opener.mapToGlobal(QPoint()), opener.size());
    const int rightmost = std::min(screen.right(), opener.window()->geometry().right()) - width() - gap;
    const bool fitsBelow = from.bottom() + gap + height() <= screen.bottom();
    move(std::max(screen.left(), std::min(from.left(), rightmost)),
         std::max(screen.top(), fitsBelow ? from.bottom() + gap : from.top() - gap - height()));
    show();
}

} // namespace inlay::ui
