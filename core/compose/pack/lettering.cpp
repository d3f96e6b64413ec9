#include "core/compose/pack/lettering.h"

#include "core/compose/identity_key.h"
#include "core/document/fields/pack.h"

namespace inlay::packing {

double usualSpacingOf(const Node& group, Size size) {
    constexpr double fewest = 16; // a few large pictures need no larger type than this many
    return std::sqrt(size.area() / std::max<double>(group.children.size(), fewest));
}

TextStyle captionStyleOf(const Node& group, Size size) {
    constexpr double leastSize = 10;
    constexpr double spacingShare = 0.075;
    const double spacing = usualSpacingOf(group, size);
    TextStyle style = textStyleOf(group);
    style.font.size =
        group.find(field::captionSize).value_or(std::max(leastSize, std::round(spacingShare * spacing)));
    style.font.weight = Font().weight;
    style.lineHeight = 1.15;
    style.align = Align::Center;
    style.verticalAlign = VerticalAlign::Top;
    style.wrap = true;
    return style;
}

TextPtr letter(const QString& words, const TextStyle& style, double width, MediaLibrary& media) {
    constexpr int halvings = 4;
    IdentityKey key;
    key.add(QString::fromUtf8(cacheKey(style).toHex()) + words);
    key.add(width);
    return key.lookUp(media, [&] {
        const RichText text{words};
        double narrow = std::ceil(widestWordOf(text, style)) + 1;
        double wide = std::max(narrow, width);
        Size block = measureText(text, style, wide);
        for (int i = 0; i < halvings && block.h > 1.5 * style.leading(); ++i) {
            const double middle = (narrow + wide) / 2;
            const Size tried = measureText(text, style, middle);
            (tried.h > block.h ? narrow : wide) = middle;
            block = tried.h > block.h ? block : tried;
        }
        return std::make_shared<const TextDrawing>(text, style, Size{std::ceil(block.w) + 1, block.h});
    });
}

} // namespace inlay::packing
