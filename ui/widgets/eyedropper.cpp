#include "ui/widgets/eyedropper.h"

#include <QKeyEvent>
#include <QPainter>
#include <QPainterPath>
#include <QPointer>
#include <QWidget>

namespace inlay::ui {
namespace {

/// Lies over the window, and reads from a picture of it. A screen cannot be read on every desktop.
class Eyedropper : public QWidget {
public:
    Eyedropper(QWidget& window, std::function<void(const QColor&)> picked)
        : pixels_(window.grab().toImage()), picked_(std::move(picked)), focused_(window.focusWidget()) {
        setParent(&window);
        setAccessibleName(tr("Eyedropper"));
        setGeometry(window.rect());
        setMouseTracking(true);
        setCursor(Qt::CrossCursor);
    }

protected:
    bool event(QEvent* event) override {
        if (event->type() != QEvent::ShortcutOverride)
            return QWidget::event(event);
        event->accept();
        return true;
    }

    void keyPressEvent(QKeyEvent* event) override {
        if (event->matches(QKeySequence::Cancel))
            finish();
    }

    void mouseMoveEvent(QMouseEvent* event) override {
        pointer_ = event->position();
        update();
    }

    void mousePressEvent(QMouseEvent* /*event*/) override {}

    void mouseReleaseEvent(QMouseEvent* event) override {
        finish();
        if (event->button() == Qt::LeftButton)
            picked_(pixels_.pixelColor(pixelAt(event->position())));
    }

    void paintEvent(QPaintEvent* /*event*/) override {
        constexpr int reach = 5; // pixels
        constexpr double radius = 44;
        if (!pointer_)
            return;
        const QPoint pixel = pixelAt(*pointer_);
        const QRectF loupe(*pointer_ + QPointF(16, 16), QSizeF(2 * radius, 2 * radius));
        QPainterPath circle;
        circle.addEllipse(loupe);
        QPainter painter(this);
        painter.setClipPath(circle);
        painter.drawImage(loupe, pixels_, QRect(pixel - QPoint(reach, reach), pixel + QPoint(reach, reach)));
        painter.setClipping(false);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.strokePath(circle, QPen(Qt::gray, 9));
        painter.strokePath(circle, QPen(pixels_.pixelColor(pixel), 7));
    }

private:
    QPoint pixelAt(QPointF position) const {
        const QPointF scaled = position * pixels_.devicePixelRatio();
        return {std::clamp(static_cast<int>(scaled.x()), 0, pixels_.width() - 1),
                std::clamp(static_cast<int>(scaled.y()), 0, pixels_.height() - 1)};
    }

    void finish() {
        if (focused_)
            focused_->setFocus();
        hide();
        deleteLater();
    }

    QImage pixels_;
    std::function<void(const QColor&)> picked_;
    QPointer<QWidget> focused_;
    std::optional<QPointF> pointer_;
};

} // namespace

void pickColorFrom(QWidget& window, std::function<void(const QColor&)> picked) {
    auto* dropper = new Eyedropper(window, std::move(picked));
    dropper->show();
    // As a popup does, so that a text that is being typed stays open.
    dropper->setFocus(Qt::PopupFocusReason);
}

} // namespace inlay::ui
