#include "ui/canvas/viewport.h"

namespace inlay::ui {
namespace {

constexpr double leastZoom = 0.01;
constexpr double mostZoom = 64;

} // namespace

Viewport Viewport::fitting(Size page, const QRectF& area, double maxZoom) {
    if (page.empty())
        return {};
    const double zoom =
        std::clamp(std::min(area.width() / page.w, area.height() / page.h), leastZoom, maxZoom);
    return {zoom, (area.center() - QPointF(page.w, page.h) * zoom / 2).toPoint()};
}

QPolygonF Viewport::toView(const Pose& pose) const {
    QPolygonF corners;
    for (const Vec2 share : {Vec2{0, 0}, Vec2{1, 0}, Vec2{1, 1}, Vec2{0, 1}})
        corners << toView(pose.box.centre() +
                          rotated(pose.box.pointAt(share) - pose.box.centre(), pose.rotation));
    return corners;
}

Viewport Viewport::zoomedTo(double newZoom, QPointF fixed) const {
    newZoom = std::clamp(newZoom, leastZoom, mostZoom);
    return {newZoom, fixed - toQt(toPage(fixed)) * newZoom};
}

} // namespace inlay::ui
