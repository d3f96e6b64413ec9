#include "core/media/placeholder/placeholder.h"

#include "core/media/placeholder/sketches.h"
#include "core/media/text/text_drawing.h"

namespace inlay {
namespace {

constexpr double cardRadius = 6;

/// A little inside the cell, so that neighbours in a grid with no gap stay distinct.
Box cardIn(Size size) {
    return Box::of(size).grown(-std::min({2.5, size.w / 10, size.h / 10}));
}

double paddingOf(const Box& card) {
    return std::min({14.0, card.w / 6, card.h / 5});
}

} // namespace

DrawingPtr drawPlaceholder(Placeholder kind, Size size, bool transposed) {
    constexpr double titleStrip = 20;
    auto figure = std::make_shared<Figure>(size);
    const Box card = cardIn(size);
    figure->add({.path = boxPath(card, cardRadius), .fill = QColor(0xf7f8fb), .stroke = QColor(0xd3d9e6)});
    Box plot = card.grown(-paddingOf(card));
    if (kind != Placeholder::Text && plot.h > 3 * titleStrip) {
        figure->add({.path = boxPath({plot.x, plot.y, std::min(96.0, plot.w * 0.5), 7}, 4),
                     .fill = QColor(0xb9c2d8)});
        plot = {plot.x, plot.y + titleStrip, plot.w, plot.h - titleStrip};
    }
    if (transposed) {
        const auto upright = std::make_shared<Figure>(Size{plot.h, plot.w});
        sketchView(*upright, kind, Box::of(upright->size()));
        figure->add(upright, {Box::around(plot.centre(), upright->size()), 90});
    } else {
        sketchView(*figure, kind, plot);
    }
    return figure;
}

DrawingPtr drawBrokenElement(const QString& name, Size size) {
    const QColor alarm(0xc2372e);
    auto figure = std::make_shared<Figure>(size);
    const Box card = cardIn(size);
    figure->add({.path = boxPath(card, cardRadius), .fill = QColor(0xfdf3f2), .stroke = alarm, .dash = 4});

    const Box inner = card.grown(-paddingOf(card));
    const TextStyle style{
        .font = {.size = 13, .weight = 500}, .color = alarm, .verticalAlign = VerticalAlign::Top};
    const double side = std::min({32.0, inner.w, inner.h});
    const double labelHeight = measureText({name}, style, inner.w).h + 8;
    const bool labelFits = side + labelHeight <= inner.h;
    const Box sign = Box::around(inner.centre() - Vec2{0, labelFits ? labelHeight / 2 : 0}, {side, side});
    const auto stroke = [&](std::vector<Vec2> points) {
        for (Vec2& point : points)
            point = sign.pointAt(point);
        figure->add({.path = linePath(points), .stroke = alarm, .strokeWidth = side / 14});
    };
    stroke({{0.5, 0.08}, {0.96, 0.9}, {0.04, 0.9}, {0.5, 0.08}});
    stroke({{0.5, 0.38}, {0.5, 0.6}});
    stroke({{0.5, 0.74}, {0.5, 0.75}});
    if (labelFits) {
        const Box label{inner.x, sign.bottom() + 8, inner.w, labelHeight};
        figure->add(drawText(name, style, label.size()), {label});
    }
    return figure;
}

} // namespace inlay
