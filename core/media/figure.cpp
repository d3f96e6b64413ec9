#include "core/media/figure.h"

#include "core/media/raster.h"
#include "core/media/svg_writer.h"
#include "core/support/text.h"
#include <QPen>
#include <array>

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

/// An open path would have a notch where it ends.
bool closes(const Shape& shape) {
    return shape.sharp && !shape.path.isEmpty() &&
           shape.path.currentPosition() == QPointF(shape.path.elementAt(0));
}

std::array<double, 2> dashesOf(const Shape& shape) {
    constexpr double dot = 0.01;
    return {shape.dotted ? dot : shape.dash, shape.dash};
}

void setGradient(cairo_t* context, const QColor& start, const Gradient& gradient) {
    const std::unique_ptr<cairo_pattern_t, Releaser<cairo_pattern_destroy>> pattern(
        cairo_pattern_create_linear(gradient.from.x, gradient.from.y, gradient.to.x, gradient.to.y));
    for (const auto& [offset, color] : {std::pair(0, start), std::pair(1, gradient.color)})
        cairo_pattern_add_color_stop_rgba(pattern.get(), offset, color.redF(), color.greenF(), color.blueF(),
                                          color.alphaF());
    cairo_set_source(context, pattern.get());
}

/// Returns its id.
QByteArray writeGradient(SvgWriter& svg, const QColor& start, const Gradient& gradient) {
    QByteArray id = svg.uniqueId();
    svg.open("defs").open("linearGradient").attribute("id", id).attribute("gradientUnits", "userSpaceOnUse");
    svg.attribute("x1", gradient.from.x).attribute("y1", gradient.from.y);
    svg.attribute("x2", gradient.to.x).attribute("y2", gradient.to.y);
    for (const auto& [offset, color] : {std::pair(0, start), std::pair(1, gradient.color)}) {
        svg.open("stop").attribute("offset", offset).attribute("stop-color", color.name());
        svg.attribute("stop-opacity", color.alphaF()).close();
    }
    svg.close().close();
    return id;
}

void paintShape(cairo_t* context, const Shape& shape) {
    tracePath(context, shape.path);
    if (closes(shape))
        cairo_close_path(context);
    if (shape.fill.isValid()) {
        shape.gradient ? setGradient(context, shape.fill, *shape.gradient) : setColor(context, shape.fill);
        cairo_fill_preserve(context);
    }
    if (shape.stroke.isValid()) {
        setColor(context, shape.stroke);
        cairo_set_line_width(context, shape.strokeWidth);
        cairo_set_line_cap(context, shape.sharp ? CAIRO_LINE_CAP_BUTT : CAIRO_LINE_CAP_ROUND);
        cairo_set_line_join(context, shape.sharp ? CAIRO_LINE_JOIN_MITER : CAIRO_LINE_JOIN_ROUND);
        cairo_set_dash(context, dashesOf(shape).data(), shape.dash > 0 ? 2 : 0, 0);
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
    const QByteArray gradient =
        shape.gradient ? writeGradient(svg, shape.fill, *shape.gradient) : QByteArray();
    svg.open("path").attribute("d", QString::fromLatin1(data + (closes(shape) ? "Z" : "")));
    shape.gradient ? svg.attribute("fill", QString("url(#" + gradient + ')')) : svg.paint("fill", shape.fill);
    if (shape.stroke.isValid()) {
        svg.paint("stroke", shape.stroke).attribute("stroke-width", shape.strokeWidth);
        if (!shape.sharp)
            svg.attribute("stroke-linecap", "round").attribute("stroke-linejoin", "round");
        if (shape.dash > 0)
            svg.attribute("stroke-dasharray",
                          QString(formatNumber(dashesOf(shape)[0]) + ' ' + formatNumber(shape.dash)));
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
    // A square end stops where its path does, and must not count as beyond its box.
    const bool isCutOff = shape.stroke.isValid() && shape.sharp && !closes(shape);
    const QPen pen(Qt::black, shape.strokeWidth, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin);
    const QRectF rect =
        (isCutOff ? QPainterPathStroker(pen).createStroke(shape.path) : shape.path).boundingRect();
    const double overhang = shape.stroke.isValid() && !isCutOff ? shape.strokeWidth / 2 : 0;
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
