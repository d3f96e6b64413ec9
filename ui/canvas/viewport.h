#pragma once

#include "core/geometry/pose.h"

#include <QPolygonF>
#include <QRectF>

namespace inlay::ui {

inline QPointF toQt(Vec2 point) {
    return {point.x, point.y};
}

inline QRectF toQt(const Box& box) {
    return {box.x, box.y, box.w, box.h};
}

/// Where a page lies in a widget.
struct Viewport {
    double zoom = 1;
    QPointF origin; ///< the page's top left corner

    /// The page centred in `area`, as large as fits but no larger than `maxZoom`.
    static Viewport fitting(Size page, const QRectF& area, double maxZoom);

    QPointF toView(Vec2 point) const { return origin + toQt(point) * zoom; }
    QRectF toView(const Box& box) const { return {toView(box.origin()), QSizeF(box.w, box.h) * zoom}; }
    QPolygonF toView(const Pose& pose) const;
    Vec2 toPage(QPointF point) const { return Vec2{point.x() - origin.x(), point.y() - origin.y()} / zoom; }
    Box toPage(const QRectF& rect) const {
        return Box::between(toPage(rect.topLeft()), toPage(rect.bottomRight()));
    }

    /// Another zoom, with the page staying put under `fixed`.
    Viewport zoomedTo(double newZoom, QPointF fixed) const;
};

} // namespace inlay::ui
