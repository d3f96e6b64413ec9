#pragma once

#include <QWidget>
#include <functional>

namespace inlay::ui {

/// A gradient with a marker that the mouse and the arrow keys move. A strip has only one direction.
class ColorArea : public QWidget {
public:
    enum class Shape { Square, Strip };

    /// `moved` gets shares of the width and the height.
    ColorArea(const QString& name, Shape shape, std::function<void(QPointF)> moved);

    /// The colours run from left to right, and in a square down to black.
    void display(QList<QColor> colors, QPointF marker);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QRectF track() const;
    void moveTo(QPointF share);

    Shape shape_;
    std::function<void(QPointF)> moved_;
    QList<QColor> colors_;
    QPointF marker_;
};

/// A rounded patch of a colour, on chequers where it is not opaque.
QPixmap swatchOf(const QColor& color, int side, double pixelRatio);

} // namespace inlay::ui
