#include "core/media/placeholder/sketches.h"

namespace inlay {
namespace {

constexpr QColor strong(0x7c, 0x8d, 0xb5);
constexpr QColor medium(0xa9, 0xb6, 0xd3);
constexpr QColor faint(0xdb, 0xe1, 0xee);

int countFitting(double length, double pitch, int least, int most) {
    return std::clamp(static_cast<int>(length / pitch), least, most);
}

/// A made-up series between 0.1 and 0.95 that wavers upward as `t` goes from 0 to 1.
double trend(double t, int index) {
    return 0.32 + 0.41 * t + 0.14 * std::sin(index * 1.3) + 0.08 * std::sin(index * 2.9 + 1);
}

std::vector<Vec2> seriesIn(const Box& plot, int count) {
    std::vector<Vec2> points;
    for (int i = 0; i < count; ++i) {
        const double t = i / (count - 1.0);
        points.push_back(plot.pointAt({t, 1 - trend(t, i)}));
    }
    return points;
}

void sketchRules(Figure& figure, const Box& plot) {
    const int count = countFitting(plot.h, 36, 1, 4);
    for (int i = 1; i <= count; ++i) {
        const double y = plot.y + plot.h * i / count;
        figure.add(
            {.path = linePath({{plot.x, y}, {plot.right(), y}}), .stroke = i == count ? medium : faint});
    }
}

void sketchBars(Figure& figure, const Box& plot) {
    const int count = countFitting(plot.w, 30, 3, 24);
    const double pitch = plot.w / count;
    for (int i = 0; i < count; ++i) {
        const double height = plot.h * trend(i / (count - 1.0), i);
        const Box bar{plot.x + (i + 0.18) * pitch, plot.bottom() - height, 0.64 * pitch, height};
        figure.add({.path = boxPath(bar, 1.5), .fill = i == count - 1 ? strong : medium});
    }
}

void sketchLine(Figure& figure, const Box& plot, bool filled) {
    const std::vector<Vec2> points = seriesIn(plot, countFitting(plot.w, 26, 5, 40));
    if (filled) {
        std::vector<Vec2> outline = points;
        outline.insert(outline.end(), {plot.pointAt({1, 1}), plot.pointAt({0, 1})});
        QColor wash = medium;
        wash.setAlphaF(0.5F);
        figure.add({.path = linePath(outline), .fill = wash});
    }
    figure.add({.path = linePath(points), .stroke = strong, .strokeWidth = std::min(2.0, plot.h / 8)});
}

void sketchPoints(Figure& figure, const Box& plot) {
    const double radius = std::min({4.0, plot.w / 12, plot.h / 12});
    int index = 0;
    for (const Vec2 point : seriesIn(plot.grown(-radius), countFitting(plot.w, 11, 6, 60)))
        figure.add({.path = circlePath(point, radius), .fill = index++ % 3 == 0 ? strong : medium});
}

void sketchMap(Figure& figure, const Box& plot) {
    static const std::vector<std::vector<Vec2>> lands{
        {{0, .14}, {.14, .02}, {.33, .06}, {.3, .24}, {.2, .42}, {.11, .33}},
        {{.22, .48}, {.36, .56}, {.32, .74}, {.25, .98}, {.21, .66}},
        {{.45, .18}, {.6, .04}, {.97, .1}, {.88, .32}, {.78, .5}, {.68, .38}, {.54, .32}},
        {{.43, .42}, {.53, .37}, {.63, .5}, {.56, .84}, {.5, .6}},
        {{.79, .7}, {.92, .64}, {.98, .82}, {.83, .85}}};
    const Box frame = fitted({1.8, 1}, plot);
    for (std::vector<Vec2> land : lands) {
        for (Vec2& point : land)
            point = frame.pointAt(point);
        land.push_back(land.front());
        figure.add({.path = linePath(land), .fill = faint, .stroke = faint, .strokeWidth = frame.h / 30});
    }
    for (const Vec2 place : {Vec2{.18, .2}, Vec2{.53, .52}, Vec2{.76, .26}})
        figure.add({.path = circlePath(frame.pointAt(place), frame.h / 22), .fill = strong});
}

void sketchDonut(Figure& figure, const Box& plot) {
    const Box outer = fitted({1, 1}, plot);
    const QRectF inner = toRect(outer.grown(-0.2 * outer.w));
    double start = 90;
    for (const auto& [degrees, color] : {std::pair{160.0, strong}, {115.0, medium}, {85.0, faint}}) {
        const double sweep = degrees - 2;
        QPainterPath slice;
        slice.arcMoveTo(toRect(outer), start);
        slice.arcTo(toRect(outer), start, -sweep);
        slice.arcTo(inner, start - sweep, sweep);
        slice.closeSubpath();
        figure.add({.path = slice, .fill = color});
        start -= degrees;
    }
}

void addTextBar(Figure& figure, const Box& line, double share, const QColor& color) {
    const double thickness = std::min(7.0, line.h * 0.6);
    figure.add({.path = boxPath({line.x, line.centre().y - thickness / 2, line.w * share, thickness}, 4),
                .fill = color});
}

template <class Visit>
void forEachGridCell(const Box& plot, int rows, int columns, const Visit& visit) {
    const Size cell{plot.w / columns, plot.h / rows};
    for (int row = 0; row < rows; ++row) {
        for (int column = 0; column < columns; ++column)
            visit(row, column, Box{plot.x + column * cell.w, plot.y + row * cell.h, cell.w, cell.h});
    }
}

void sketchTable(Figure& figure, const Box& plot) {
    const int rows = countFitting(plot.h, 22, 2, 40);
    forEachGridCell(plot, rows, countFitting(plot.w, 90, 2, 8), [&](int row, int column, const Box& cell) {
        addTextBar(figure, cell, 0.2 + trend(0.3, row * 5 + column) * 0.9, row == 0 ? strong : faint);
    });
}

void sketchText(Figure& figure, const Box& plot) {
    const int rows = countFitting(plot.h, 16, 1, 6);
    const Box block = Box::around(plot.centre(), {plot.w, rows * std::min(16.0, plot.h)});
    forEachGridCell(block, rows, 1, [&](int row, int, const Box& line) {
        const double share = row == 0 ? 0.45 : row == rows - 1 ? 0.6 : 0.96 + 0.04 * std::sin(row * 2.0);
        addTextBar(figure, line, share, row == 0 ? strong : faint);
    });
}

void sketchTiles(Figure& figure, const Box& plot) {
    const int columns = countFitting(plot.w, 26, 2, 30);
    forEachGridCell(plot, countFitting(plot.h, 26, 1, 12), columns,
                    [&](int row, int column, const Box& tile) {
                        const double heat = trend(1.0 * column / columns, row * 7 + column * 3);
                        figure.add({.path = boxPath(tile.grown(-0.05 * std::min(tile.w, tile.h)), 2),
                                    .fill = heat > 0.75   ? strong
                                            : heat > 0.55 ? medium
                                                          : faint});
                    });
}

} // namespace

void sketchView(Figure& figure, Placeholder kind, const Box& plot) {
    switch (kind) {
    case Placeholder::Bar:
        sketchRules(figure, plot);
        return sketchBars(figure, plot);
    case Placeholder::Line:
    case Placeholder::Area:
        sketchRules(figure, plot);
        return sketchLine(figure, plot, kind == Placeholder::Area);
    case Placeholder::Point:
        sketchRules(figure, plot);
        return sketchPoints(figure, plot);
    case Placeholder::Map:
        return sketchMap(figure, plot);
    case Placeholder::Arc:
        return sketchDonut(figure, plot);
    case Placeholder::Table:
        return sketchTable(figure, plot);
    case Placeholder::Text:
        return sketchText(figure, plot);
    case Placeholder::Other:
        return sketchTiles(figure, plot);
    }
}

} // namespace inlay
