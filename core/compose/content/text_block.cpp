#include "core/compose/content/text_block.h"

#include "core/media/text/paragraph.h"

namespace inlay {
namespace {

/// In font sizes. Most letters keep below it, so that texts side by side share their baselines.
constexpr double usualRise = 0.8;
/// A line without descenders still needs some room below it.
constexpr double leastDescent = 0.14;

TextBlock measureBlock(const QString& text, const TextStyle& style) {
    const Paragraph paragraph(text, style.font, std::nullopt);
    const double size = style.font.size;
    double rise = usualRise * size;
    double descent = leastDescent * size;
    for (const Paragraph::Line& line : paragraph.lines()) {
        rise = std::max(rise, -line.ink.y);
        descent = std::max(descent, line.ink.bottom());
    }
    fill::TextShape shape{.fontSize = size,
                          .fontWeight = style.font.weight,
                          .leading = size * style.lineHeight,
                          .lineHeight = rise + descent,
                          .align = static_cast<int>(style.align) / 2.0};
    if (style.wrap) {
        for (const auto& [width, space, endsLine] : paragraph.words())
            shape.words.push_back({width, space, endsLine});
    } else {
        for (const Paragraph::Line& line : paragraph.lines())
            shape.words.push_back({line.width, 0, true});
    }
    shape.setLines = [text, style](double width) {
        const Paragraph set(text, style.font, style.wrap ? std::optional(width) : std::nullopt);
        std::vector<double> widths;
        for (const Paragraph::Line& line : set.lines())
            widths.push_back(line.width);
        return widths;
    };
    const double inset = shape.leading / 2 + paragraph.baselineDrop() - rise;
    return {std::move(shape), inset};
}

} // namespace

std::shared_ptr<const TextBlock> textBlockOf(const Node& text, MediaLibrary& media) {
    const QString words = text.get(field::text);
    const TextStyle style = textStyleOf(text);
    Sources none(media.files, {});
    return media.cache.get<TextBlock>(cacheKey(style) + words.toUtf8(), none, [&](Sources&) {
        return std::make_shared<TextBlock>(measureBlock(words, style));
    });
}

} // namespace inlay
