#pragma once

#include "core/geometry/pose.h"
#include "core/media/drawing.h"

#include <QColor>
#include <QPainterPath>

#include <optional>
#include <variant>
#include <vector>

namespace inlay {

/// From a shape's `fill` at `from` to `color` at `to`.
struct Gradient {
    QColor color;
    Vec2 from;
    Vec2 to;
};

/// An invalid colour paints nothing.
struct Shape {
    QPainterPath path;
    QColor fill;
    QColor stroke;
    double strokeWidth = 1;
    double dash = 0;     ///< the length of dashes and of their gaps
    bool dotted = false; ///< the dashes are dots
    bool sharp = false;  ///< its stroke has square ends and corners
    std::optional<Gradient> gradient;
};

inline QRectF toRect(const Box& box) {
    return {box.x, box.y, box.w, box.h};
}

QPainterPath boxPath(const Box& box, double radius = 0);
QPainterPath circlePath(Vec2 centre, double radius);
QPainterPath linePath(const std::vector<Vec2>& points);

/// A drawing of our own making, such as a wireframe or a legend: shapes and other drawings, in painting
/// order. Build it, then share it as a DrawingPtr.
class Figure final : public Drawing {
public:
    explicit Figure(Size size) : size_(size) {}

    void add(Shape shape);
    void add(DrawingPtr drawing, const Pose& pose);

    Size size() const override { return size_; }
    Box extent() const override { return extent_; }
    void paint(cairo_t* context) const override;
    void paintInk(cairo_t* context) const override;
    void writeSvg(SvgWriter& svg) const override;

private:
    struct Placed {
        DrawingPtr drawing;
        Pose pose;
    };

    void paintParts(cairo_t* context, void (Drawing::*paintDrawing)(cairo_t*) const) const;

    Size size_;
    Box extent_;
    std::vector<std::variant<Shape, Placed>> parts_;
};

} // namespace inlay
