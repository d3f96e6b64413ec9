#include "core/compose/data/graphic.h"

#include "core/document/fields/common.h"
#include "core/document/format.h"
#include "core/media/library.h"
#include "core/media/picture.h"
#include "core/support/json.h"

namespace inlay {

Fragment fragmentOf(const Graphic& graphic, const Node& group, Size size) {
    Fragment fragment = emptyFragment(group, size);
    const Pose whole{Box::of(size)};
    fragment.items.push_back(
        {group.id, graphic.leaves, whole, Item::Role::Leaves, group.get(field::name), group.get(field::alt)});
    if (!graphic.decoration->extent().empty())
        fragment.items.push_back({group.id, graphic.decoration, whole, Item::Role::Decoration});
    for (const Problem& problem : graphic.problems)
        fragment.problems.push_back({problem.severity, group.id, problem.message});
    return fragment;
}

QByteArray settingsKey(const Node& group, Size size, const Context& context) {
    Node subject = group;
    subject.set(field::frame, Box::of(size));
    subject.remove(field::pin);
    subject.remove(field::rotation);
    return compactJson(nodeToJson(subject)) + compactJson(context.sources.fontSubstitutes()) +
           leafPrefixOf(group, context).c_str();
}

TextStyle labelStyleOf(const Node& group) {
    constexpr double labelSize = 12;
    TextStyle style = textStyleOf(group);
    style.font.size = group.find(field::fontSize).value_or(labelSize);
    return style;
}

std::string leafPrefixOf(const Node& group, const Context& context) {
    return group.id == context.document.root.id ? std::string() : group.id.toStdString() + '/';
}

void addLegend(Figure& decoration, Box& area, const std::vector<LegendEntry>& entries,
               const TextStyle& style) {
    constexpr double largestShare = 0.35;
    const DrawingPtr legend = drawLegend(entries, style, {area.w, area.h * largestShare});
    if (!legend)
        return;
    const Size size = legend->size();
    decoration.add(legend, {{area.x, area.bottom() - size.h, size.w, size.h}});
    area.h -= size.h + style.font.size * 0.7;
}

UnitStyle unitStyleOf(const Node& group, const Context& context) {
    UnitStyle style{{.shape = group.get(field::unitShape), .tinted = group.get(field::tint)},
                    {group.get(field::unitAspect), group.get(field::unitGap)}};
    if (const QString link = group.get(field::icon); !link.isEmpty()) {
        style.look.icon = loadPicture(link, {.on = true}, context.sources, context.media.cache)->drawing;
        const Size size = style.look.icon->size();
        if (!group.has(field::unitAspect))
            style.shape.aspect = std::clamp(size.w / size.h, field::unitAspect.min, field::unitAspect.max);
    }
    return style;
}

DrawingPtr drawUnitKey(const UnitStyle& style, const QColor& color) {
    constexpr double side = 12;
    const Size size{side * std::min(style.shape.aspect, 3.0), side};
    return drawUnits({{units::fillBox(1, Box::of(size), style.shape), 0, 1, color}}, style.look, size);
}

QString unitMeaning(const Node& group, const QString& amount) {
    return ("= " + amount + ' ' + group.get(field::unitName)).trimmed();
}

} // namespace inlay
