#include "ui/widgets/color_area.h"

#include "ui/theme/theme.h"
#include <QKeyEvent>
#include <QPainter>

namespace inlay::ui {
namespace {

constexpr double markerRadius = 6;

QBrush chequers() {
    constexpr int square = 4;
    QImage tile(2 * square, 2 * square, QImage::Format_RGB32);
    tile.fill(Qt::white);
    QPainter painter(&tile);
    for (const int corner : {0, square})
        painter.fillRect(corner, corner, square, square, Qt::lightGray);
    painter.end();
    return tile;
}

} // namespace

ColorArea::ColorArea(const QString& name, Shape shape, std::function<void(QPointF)> moved)
    : shape_(shape), moved_(std::move(moved)) {
    setAccessibleName(name);
    setFocusPolicy(Qt::StrongFocus);
    setFixedHeight(shape == Shape::Square ? 150 : 16);
}

void ColorArea::display(QList<QColor> colors, QPointF marker) {
    colors_ = std::move(colors);
    marker_ = marker;
    update();
}

QRectF ColorArea::track() const {
    return QRectF(rect()) - QMarginsF(1, 1, 1, 1) * (markerRadius + 1);
}

void ColorArea::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    const QRectF area = track();
    QLinearGradient across(area.topLeft(), area.topRight());
    for (int i = 0; i < colors_.size(); ++i)
        across.setColorAt(i / (static_cast<double>(colors_.size()) - 1), colors_[i]);
    QLinearGradient down(area.topLeft(), area.bottomLeft());
    down.setStops({{0, Qt::transparent}, {1, shape_ == Shape::Square ? Qt::black : Qt::transparent}});
    for (const QBrush& brush : {chequers(), QBrush(across), QBrush(down)}) {
        painter.setBrush(brush);
        painter.drawRoundedRect(QRectF(rect()).adjusted(1, 2, -1, -2), markerRadius, markerRadius);
    }
    const QPointF centre(std::lerp(area.left(), area.right(), marker_.x()),
                         std::lerp(area.top(), area.bottom(), shape_ == Shape::Square ? marker_.y() : 0.5));
    painter.setBrush(Qt::NoBrush);
    for (const QPen& pen :
         {QPen(hasFocus() ? themeColor(role::accent) : QColor(0, 0, 0, 110), 4), QPen(Qt::white, 2)}) {
        painter.setPen(pen);
        painter.drawEllipse(centre, markerRadius - 1, markerRadius - 1);
    }
}

void ColorArea::moveTo(QPointF share) {
    moved_({std::clamp(share.x(), 0.0, 1.0), std::clamp(share.y(), 0.0, 1.0)});
}

void ColorArea::mousePressEvent(QMouseEvent* event) {
    const QPointF offset = event->position() - track().topLeft();
    moveTo({offset.x() / track().width(), offset.y() / track().height()});
}

void ColorArea::mouseMoveEvent(QMouseEvent* event) {
    mousePressEvent(event);
}

void ColorArea::keyPressEvent(QKeyEvent* event) {
    constexpr double step = 0.02;
    const auto along = [key = event->key()](Qt::Key less, Qt::Key more) {
        return key == less ? -step : key == more ? step : 0;
    };
    if (const QPointF by(along(Qt::Key_Left, Qt::Key_Right), along(Qt::Key_Up, Qt::Key_Down)); !by.isNull())
        moveTo(marker_ + by);
    else
        QWidget::keyPressEvent(event);
}

QPixmap swatchOf(const QColor& color, int side, double pixelRatio) {
    QPixmap swatch(QSize(side, side) * pixelRatio);
    swatch.setDevicePixelRatio(pixelRatio);
    swatch.fill(Qt::transparent);
    QPainter painter(&swatch);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(withAlpha(themeColor(role::muted), 0.5));
    for (const QBrush& brush : {chequers(), QBrush(color)}) {
        painter.setBrush(brush);
        painter.drawRoundedRect(QRectF(0.5, 0.5, side - 1, side - 1), 4, 4);
    }
    return swatch;
}

} // namespace inlay::ui
