#include "core/media/shapes/shapes.h"

#include "core/media/figure.h"
#include <numbers>

namespace inlay {
namespace {

constexpr double haloWidth = 1;

Shape stroked(const QPainterPath& path, const QColor& color, double width, Dash dash) {
    const double period = dash == Dash::Dashed ? 3 * width + 2 : dash == Dash::Dotted ? 2 * width + 1 : 0;
    return {.path = path,
            .stroke = width > 0 && color.alpha() > 0 ? color : QColor(),
            .strokeWidth = width,
            .dash = period,
            .dotted = dash == Dash::Dotted,
            .sharp = dash != Dash::Dotted};
}

double markRadius(double width) {
    return 1.5 + 1.25 * width;
}

double headLength(double width) {
    return 6 + 3 * width;
}

/// Draws the mark at `tip`, and returns where the line that comes from `before` must stop.
Vec2 addMark(Figure& figure, EndMark mark, Vec2 before, Vec2 tip, const LineLook& look) {
    const double span = length(tip - before);
    const Vec2 along = span > 0 ? (tip - before) / span : Vec2{1, 0};
    switch (mark) {
    case EndMark::None:
        break;
    case EndMark::Dot:
        if (look.halo.isValid())
            figure.add({.path = circlePath(tip, markRadius(look.width) + haloWidth), .fill = look.halo});
        figure.add({.path = circlePath(tip, markRadius(look.width)), .fill = look.color});
        break;
    case EndMark::Ring: {
        const double radius = 1.5 * markRadius(look.width);
        figure.add(stroked(circlePath(tip, radius), look.color, look.width, Dash::Solid));
        return tip - along * std::min(radius, span);
    }
    case EndMark::Arrow: {
        const double head = std::min(headLength(look.width), span);
        const Vec2 base = tip - along * head;
        const Vec2 wing = Vec2{-along.y, along.x} * (0.42 * head);
        figure.add({.path = linePath({tip, base + wing, base - wing, tip}), .fill = look.color});
        // A little into the head, so that no seam shows.
        return tip - along * (0.85 * head);
    }
    }
    return tip;
}

void addLine(Figure& figure, std::vector<Vec2> points, const LineLook& look) {
    if (QColor faint = look.halo; faint.isValid()) {
        faint.setAlphaF(faint.alphaF() * 0.6F);
        figure.add(stroked(linePath(points), faint, look.width + 2 * haloWidth, Dash::Solid));
    }
    const Vec2 start = addMark(figure, look.start, points[1], points.front(), look);
    points.back() = addMark(figure, look.end, points[points.size() - 2], points.back(), look);
    points.front() = start;
    figure.add(stroked(linePath(points), look.color, look.width, look.dash));
}

/// As in CSS, it reaches its two colours in the box's corners.
Gradient gradientOver(const Box& box, const QColor& from, QColor to, double degrees) {
    const Vec2 along = rotated({0, -1}, degrees);
    const Vec2 half = along * ((std::abs(along.x) * box.w + std::abs(along.y) * box.h) / 2);
    // Transparent black would grey the colour on its way.
    if (to.alpha() == 0) {
        to = from;
        to.setAlpha(0);
    }
    return {to, box.centre() - half, box.centre() + half};
}

} // namespace

LineLook lineLookOf(const Properties& line) {
    const EndMark usualEnd = line.get(field::draw) == ShapeKind::Arrow ? EndMark::Arrow : EndMark::None;
    return {line.find(field::stroke).value_or(line.get(field::surfaceColor)), line.get(field::strokeWidth),
            line.get(field::dash), line.get(field::startMark), line.find(field::endMark).value_or(usualEnd)};
}

DrawingPtr drawShape(const Properties& node, Size size) {
    auto figure = std::make_shared<Figure>(size);
    const Box whole = Box::of(size);
    const ShapeKind kind = node.get(field::draw);
    if (kind == ShapeKind::Line || kind == ShapeKind::Arrow) {
        const auto [from, to] = endsOfLine({whole});
        addLine(*figure, {from, to}, lineLookOf(node));
        return figure;
    }

    // The border lies inside the box.
    const QColor border = node.get(field::stroke);
    const double width =
        border.alpha() > 0 ? std::min({node.get(field::strokeWidth), size.w / 2, size.h / 2}) : 0;
    const Box box = whole.grown(-width / 2);
    QPainterPath path;
    if (kind == ShapeKind::Ellipse)
        path.addEllipse(toRect(box));
    else
        path = boxPath(box, std::max(0.0, node.get(field::cornerRadius) - width / 2));
    Shape shape = stroked(path, border, width, node.get(field::dash));
    shape.fill = node.get(field::surfaceColor);
    if (const auto to = node.find(field::gradientTo))
        shape.gradient = gradientOver(whole, shape.fill, *to, node.get(field::gradientAngle));
    figure->add(std::move(shape));
    return figure;
}

Pose poseOfLine(Vec2 from, Vec2 to) {
    constexpr double thickness = 12;
    const Vec2 run = to - from;
    const double span = std::max(length(run), 1.0);
    return {Box::around((from + to) / 2, {span, std::min(thickness, span)}),
            std::atan2(run.y, run.x) * 180 / std::numbers::pi};
}

std::array<Vec2, 2> endsOfLine(const Pose& pose) {
    const Box& box = pose.box;
    const Vec2 half = rotated(box.w >= box.h ? Vec2{box.w / 2, 0} : Vec2{0, box.h / 2}, pose.rotation);
    return {box.centre() - half, box.centre() + half};
}

PlacedLine drawLine(std::span<const Vec2> points, const LineLook& look) {
    Box box;
    for (const Vec2 point : points)
        box = united(box, Box::around(point, {0, 0}).grown(headLength(look.width)));
    std::vector<Vec2> own;
    for (const Vec2 point : points)
        own.push_back(point - box.origin());
    auto figure = std::make_shared<Figure>(box.size());
    addLine(*figure, std::move(own), look);
    return {figure, box};
}

} // namespace inlay
