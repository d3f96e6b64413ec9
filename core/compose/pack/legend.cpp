#include "core/compose/pack/legend.h"

#include "core/compose/pack/axes.h"
#include "core/document/fields/pack.h"
#include "core/media/figure.h"
#include "core/media/text/text_drawing.h"

namespace inlay::packing {
namespace {

/// In font sizes, from the container: the axis, the middle of its words, and the legend's far side.
constexpr double axisOffset = 0.8;
constexpr double wordsOffset = 1.8;
constexpr double legendWidth = 2.8;

TextStyle legendStyle(const Node& group, Size size) {
    constexpr QColor grey{0x6b, 0x72, 0x80}; // shows on light and dark pages
    TextStyle style = textStyleOf(group);
    style.font.size =
        group.find(field::fontSize).value_or(std::clamp(std::sqrt(size.area()) / 70, 7.0, 60.0));
    style.font.weight = Font().weight;
    style.color = group.find(field::color).value_or(grey);
    style.wrap = false;
    return style;
}

void addWords(Figure& figure, const QString& words, TextStyle style, Align align, const Pose& pose) {
    style.align = align;
    if (!words.isEmpty())
        figure.add(drawText(words, style, pose.box.size()), pose);
}

/// Its ends and its name, along the outer side of an axis.
void labelBeside(Figure& figure, const Axis& axis, const TextStyle& style) {
    constexpr int semibold = 600;
    const Vec2 way = axis.path.back() - axis.path.front();
    const bool level = way.y == 0;
    const Vec2 outward = level ? Vec2{0, 1} : Vec2{-1, 0};
    const Vec2 middle =
        axis.path.front() + way / 2 + outward * ((wordsOffset - axisOffset) * style.font.size);
    const Pose pose{Box::around(middle, {length(way), 2 * style.font.size}), level ? 0.0 : -90.0};
    const bool asRead = level ? way.x > 0 : way.y < 0;
    addWords(figure, asRead ? axis.least : axis.most, style, Align::Left, pose);
    addWords(figure, asRead ? axis.most : axis.least, style, Align::Right, pose);
    TextStyle heading = style;
    heading.font.weight = semibold;
    addWords(figure, axis.name, heading, Align::Center, pose);
}

} // namespace

double legendWidthOf(const Node& group, Size size) {
    return group.get(field::orderLegend) ? legendWidth * legendStyle(group, size).font.size : 0;
}

std::optional<Item> legendOf(const Node& group, Size size, const Box& area, const Summary& summary) {
    if (!group.get(field::orderLegend) || summary.order.terms.empty())
        return std::nullopt;
    const TextStyle style = legendStyle(group, size);
    const double em = style.font.size;
    QColor faint = style.color;
    faint.setAlphaF(style.color.alphaF() / 2);

    auto figure = std::make_shared<Figure>(size);
    QStringList captions;
    const std::vector<Axis> axes = axesOf(summary, axisOffset * em);
    for (const Axis& axis : axes) {
        const QColor color = axis.beside ? style.color : faint;
        for (const double radius : axis.rings)
            figure->add({circlePath(axis.centre, radius), {}, color, em / 14, em / 3});
        for (const auto& points : {axis.path, arrowHeadOf(axis, 0.6 * em)})
            figure->add({linePath(points), {}, color, em / 14});
        if (axis.beside)
            labelBeside(*figure, axis, style);
        else
            captions << axis.caption() + ", " + inWords(axis.direction);
    }
    addWords(*figure, captions.join("  ·  "), style, Align::Center,
             {Box::around({area.centre().x, area.bottom() + wordsOffset * em}, {area.w, 2 * em})});
    return Item{group.id, std::move(figure), {Box::of(size)}, Item::Role::Decoration};
}

} // namespace inlay::packing
