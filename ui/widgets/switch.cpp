#include "ui/widgets/switch.h"

#include "ui/theme/theme.h"

#include <QPainter>

namespace inlay::ui {

Switch::Switch() {
    setCheckable(true);
    setFocusPolicy(Qt::TabFocus);
    setFixedSize(32, 24);
}

void Switch::paintEvent(QPaintEvent* /*event*/) {
    const QRectF track = QRectF(rect()).adjusted(1, 4, -1, -4);
    const double radius = track.height() / 2;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(hasFocus() ? QPen(themeColor(role::text)) : QPen(Qt::NoPen));
    painter.setBrush(isChecked() ? themeColor(role::accent) : withAlpha(themeColor(role::muted), 0.4));
    painter.drawRoundedRect(track, radius, radius);
    painter.setPen(Qt::NoPen);
    painter.setBrush(Qt::white);
    const double x = isChecked() ? track.right() - radius : track.left() + radius;
    painter.drawEllipse(QPointF(x, track.center().y()), radius - 2, radius - 2);
}

} // namespace inlay::ui
