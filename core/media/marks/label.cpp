#include "core/media/marks/label.h"

#include "core/media/figure.h"
#include "core/media/text/text_drawing.h"

#include <QTextBoundaryFinder>

namespace inlay {
namespace {

constexpr int longestLabel = 240;

/// The places where the text may be cut, its end among them.
std::vector<qsizetype> boundaries(const QString& text, QTextBoundaryFinder::BoundaryType type) {
    std::vector<qsizetype> places;
    QTextBoundaryFinder finder(type, text);
    for (qsizetype place = finder.toNextBoundary(); place > 0; place = finder.toNextBoundary())
        places.push_back(place);
    return places;
}

/// The length of the longest start of `text` that fits with `ending` after it.
qsizetype longestStart(const QString& text, QTextBoundaryFinder::BoundaryType type, const QString& ending,
                       const Font& font, double width) {
    const std::vector<qsizetype> places = boundaries(text, type);
    const auto tooLong = std::ranges::partition_point(places, [&](qsizetype place) {
        return textWidth(text.left(place).trimmed() + ending, font) <= width;
    });
    return tooLong == places.begin() ? 0 : *(tooLong - 1);
}

DrawingPtr setLines(const QStringList& lines, TextStyle style, int weight, double width) {
    style.font.weight = weight;
    style.align = Align::Left;
    style.verticalAlign = VerticalAlign::Top;
    style.wrap = false;
    return drawText(lines.join('\n'), style, {width, style.font.size * style.lineHeight * lines.size()});
}

Font nameFont(const TextStyle& style) {
    Font font = style.font;
    font.weight = labelWeight;
    return font;
}

/// Tall accents and swashes reach beyond their line.
DrawingPtr ifInside(const std::shared_ptr<Figure>& figure, double slack) {
    const Box room = Box::of(figure->size()).grown(slack);
    const Box ink = figure->extent();
    return room.contains(ink.origin()) && room.contains({ink.right(), ink.bottom()}) ? figure : nullptr;
}

} // namespace

QStringList fitLines(const QString& text, const Font& font, double width, int mostLines) {
    constexpr int fewestLetters = 4;
    QStringList lines;
    for (QString rest = text.left(longestLabel).simplified(); !rest.isEmpty() && lines.size() < mostLines;) {
        if (textWidth(rest, font) <= width)
            return lines << rest;
        const bool last = lines.size() + 1 == mostLines;
        const qsizetype words = last ? 0 : longestStart(rest, QTextBoundaryFinder::Line, {}, font, width);
        if (words == 0) {
            const qsizetype letters = longestStart(rest, QTextBoundaryFinder::Grapheme, "…", font, width);
            if (letters < (lines.isEmpty() ? fewestLetters : 1))
                return {};
            return lines << rest.left(letters).trimmed() + "…";
        }
        lines << rest.left(words).trimmed();
        rest = rest.mid(words);
    }
    return lines;
}

DrawingPtr drawLabel(const QString& name, const QString& amount, const TextStyle& style, Size room) {
    const double leading = style.font.size * style.lineHeight;
    const int mostLines = static_cast<int>(std::min(room.h / leading, 5.0));
    const QStringList lines = fitLines(name, nameFont(style), room.w, std::min(mostLines, 4));
    if (lines.isEmpty())
        return nullptr;
    auto figure = std::make_shared<Figure>(room);
    const DrawingPtr top = setLines(lines, style, labelWeight, room.w);
    figure->add(top, {Box::of(top->size())});
    if (!amount.isEmpty() && lines.size() < mostLines && textWidth(amount, style.font) <= room.w) {
        const DrawingPtr below = setLines({amount}, style, style.font.weight, room.w);
        figure->add(below, {Box::of(below->size()).translated({0, top->size().h})});
    }
    return ifInside(figure, style.font.size / 6);
}

DrawingPtr drawHeading(const QString& name, const QString& amount, const TextStyle& style, Size room) {
    const QStringList lines = fitLines(name, nameFont(style), room.w, 1);
    if (lines.isEmpty())
        return nullptr;
    auto figure = std::make_shared<Figure>(room);
    const auto add = [&](const DrawingPtr& text, double x) {
        figure->add(text, {Box::of(text->size()).translated({x, (room.h - text->size().h) / 2})});
    };
    add(setLines(lines, style, labelWeight, room.w), 0);
    const double end = textWidth(lines.front(), nameFont(style)) + style.font.size / 2;
    if (!amount.isEmpty() && end + textWidth(amount, style.font) <= room.w)
        add(setLines({amount}, style, style.font.weight, room.w - end), end);
    return ifInside(figure, style.font.size / 6);
}

} // namespace inlay
