#include "core/media/figure.h"

#include "core/media/raster.h"
#include "core/media/svg_writer.h"
#include "core/support/text.h"

namespace inlay {
namespace {

void tracePath(cairo_t* context, const QPainterPath& path) {
    for (int i = 0; i < path.elementCount(); ++i) {
        const QPainterPath::Element point = path.elementAt(i);
        if (point.isMoveTo()) {
            cairo_move_to(context, point.x, point.y);
        } else if (point.isLineTo()) {
            cairo_line_to(context, point.x, point.y);
        } else if (point.isCurveTo()) {
            const QPointF control = path.elementAt(i + 1);
            const QPointF end = path.elementAt(i + 2);
            cairo_curve_to(context, point.x, point.y, control.x(), control.y(), end.x(), end.y());
        }
    }
}

void paintShape(cairo_t* context, const Shape& shape) {
    tracePath(context, shape.path);
    if (shape.fill.isValid()) {
        setColor(context, shape.fill);
        cairo_fill_preserve(context);
    }
    if (shape.stroke.isValid()) {
        setColor(context, shape.stroke);
        cairo_set_line_width(context, shape.strokeWidth);
        cairo_set_line_cap(context, CAIRO_LINE_CAP_ROUND);
        cairo_set_line_join(context, CAIRO_LINE_JOIN_ROUND);
        cairo_set_dash(context, &shape.dash, shape.dash > 0 ? 1 : 0, 0);
        cairo_stroke_preserve(context);
    }
    cairo_new_path(context);
}

void writeShape(SvgWriter& svg, const Shape& shape) {
    constexpr int decimals = 3;
    QByteArray data;
    for (int i = 0; i < shape.path.elementCount(); ++i) {
        const QPainterPath::Element point = shape.path.elementAt(i);
        const char command = point.isMoveTo() ? 'M' : point.isLineTo() ? 'L' : point.isCurveTo() ? 'C' : ' ';
        data += command + formatNumber(point.x, decimals) + ' ' + formatNumber(point.y, decimals);
    }
    svg.open("path").attribute("d", QString::fromLatin1(data)).paint("fill", shape.fill);
    if (shape.stroke.isValid()) {
        svg.paint("stroke", shape.stroke).attribute("stroke-width", shape.strokeWidth);
        svg.attribute("stroke-linecap", "round").attribute("stroke-linejoin", "round");
        if (shape.dash > 0)
            svg.attribute("stroke-dasharray", shape.dash);
    }
    svg.close();
}

} // namespace

QPainterPath boxPath(const Box& box, double radius) {
    QPainterPath path;
    radius = std::min({radius, box.w / 2, box.h / 2});
    path.addRoundedRect(toRect(box), radius, radius);
    return path;
}

QPainterPath circlePath(Vec2 centre, double radius) {
    QPainterPath path;
    path.addEllipse({centre.x, centre.y}, radius, radius);
    return path;
}

QPainterPath linePath(const std::vector<Vec2>& points) {
    QPolygonF polygon;
    for (const Vec2 point : points)
        polygon << QPointF(point.x, point.y);
    QPainterPath path;
    path.addPolygon(polygon);
    return path;
}

void Figure::add(Shape shape) {
    const QRectF rect = shape.path.boundingRect();
    const double overhang = shape.stroke.isValid() ? shape.strokeWidth / 2 : 0;
    extent_ = united(extent_, Box{rect.x(), rect.y(), rect.width(), rect.height()}.grown(overhang));
    parts_.emplace_back(std::move(shape));
}

void Figure::add(DrawingPtr drawing, const Pose& pose) {
    if (pose.box.empty() || drawing->size().empty())
        return;
    extent_ = united(extent_, bounds(Transform(drawing->size(), pose).map(Pose{drawing->extent()})));
    parts_.emplace_back(Placed{std::move(drawing), pose});
}

void Figure::paint(cairo_t* context) const {
    paintParts(context, &Drawing::paint);
}

void Figure::paintInk(cairo_t* context) const {
    paintParts(context, &Drawing::paintInk);
}

void Figure::paintParts(cairo_t* context, void (Drawing::*paintDrawing)(cairo_t*) const) const {
    for (const auto& part : parts_) {
        const CairoSave save(context);
        if (const auto* placed = std::get_if<Placed>(&part)) {
            mapCanvas(context, placed->drawing->size(), placed->pose);
            ((*placed->drawing).*paintDrawing)(context);
        } else {
            paintShape(context, std::get<Shape>(part));
        }
    }
}

void Figure::writeSvg(SvgWriter& svg) const {
    for (const auto& part : parts_) {
        if (const auto* placed = std::get_if<Placed>(&part)) {
            placed->drawing->writeSvg(svg.open("g").transform(placed->drawing->size(), placed->pose));
            svg.close();
        } else {
            writeShape(svg, std::get<Shape>(part));
        }
    }
}

} // namespace inlay
