#include "core/compose/content/text_block.h"

#include "core/compose/growing.h"
#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/fields/group.h"
#include "core/document/fields/surface.h"
#include "core/document/format.h"
#include "core/document/kinds.h"
#include "core/media/text/text_drawing.h"
#include "core/support/json.h"
#include <map>

namespace inlay {
namespace {

/// In font sizes. Most letters keep below it, so that texts side by side share their baselines.
constexpr double usualRise = 0.8;
/// A line without descenders still needs some room below it.
constexpr double leastDescent = 0.14;

/// A search asks for thousands of widths, so each whole pixel is measured once.
std::function<double(double)> remembered(std::function<double(double)> heightAt) {
    auto known = std::make_shared<std::pair<std::mutex, std::map<double, double>>>();
    return [known, heightAt = std::move(heightAt)](double width) {
        const std::scoped_lock lock(known->first);
        const auto [entry, isNew] = known->second.try_emplace(std::max(1.0, std::floor(width)));
        if (isNew)
            entry->second = heightAt(entry->first);
        return entry->second;
    };
}

void addWords(const RichText& text, const TextStyle& style, std::vector<fill::Word>& words) {
    const auto measured = measuredText(text, style);
    for (const Paragraph& paragraph :
         text.text.isEmpty() ? std::span<const Paragraph>() : measured->paragraphs()) {
        int from = paragraph.range.from;
        for (const LineBreak& at : paragraph.breaks) {
            const bool isLast = &at == &paragraph.breaks.back();
            if (isLast || (style.wrap && !at.hyphen))
                words.push_back({measured->widthOf(std::exchange(from, at.next), at),
                                 measured->spaceAt(at) + style.font.letterSpacing, isLast});
        }
    }
}

TextBlock measureBlock(const RichText& text, const TextStyle& style) {
    const double size = style.font.size;
    double rise = usualRise * size;
    double descent = leastDescent * size;
    const TextDrawing plain({text.text}, {.font = style.font}, {100 * size, size});
    for (const TextDrawing::Line& line : plain.lines()) {
        rise = std::max(rise, -line.shaped->ink().y);
        descent = std::max(descent, line.shaped->ink().bottom());
    }

    fill::TextShape shape{.fontSize = size,
                          .fontWeight = style.font.weight,
                          .leading = style.leading(),
                          .lineHeight = rise + descent,
                          .align = shareOf(style.align),
                          .columns = style.columns};
    addWords(text, style, shape.words);
    shape.setLines = [text, style](double width) {
        std::vector<double> widths;
        for (const SetLine& line : breakLines(text, style, width)) {
            widths.push_back(!style.wrap ? ShapedLine(text, line.range, style.font, line.rightToLeft).width()
                             : style.justify && !line.endsParagraph ? width
                                                                    : line.slot.x + line.width);
        }
        return widths;
    };
    const double spare = shape.leading - shape.lineHeight;
    const auto isEnlarged = [](const Span& span) { return span.look.get(field::sizeFactor) > 1; };
    if (style.columns > 1 || (style.paragraphSpacing > 0 && text.text.contains('\n')) ||
        std::ranges::any_of(text.spans, isEnlarged))
        shape.heightAt =
            remembered([=](double width) { return bottomOf(breakLines(text, style, width)) - spare; });
    const double above = shape.leading / 2 + baselineDropOf(style.font) - rise;
    return {std::move(shape), above, spare - above};
}

/// It has the type of its longest text.
TextBlock measurePanel(Node panel) {
    fill::TextShape shape;
    qsizetype longest = -1;
    forEachNode(panel, [&](Node& node) {
        if (node.kind() != NodeKind::Text)
            return;
        node.set(field::grows, true);
        const TextStyle style = textStyleOf(node);
        addWords(richTextOf(node), style, shape.words);
        if (node.get(field::text).size() > longest) {
            longest = node.get(field::text).size();
            shape.fontSize = shape.lineHeight = style.font.size;
            shape.leading = style.leading();
            shape.columns = style.columns;
        }
    });
    shape.isBox = true;
    shape.padding = panel.isGroup() ? panel.get(field::padding) : textInsetOf(panel);
    if (panel.isGroup() && panel.get(field::flow) == Flow::Horizontal)
        shape.columns = static_cast<int>(panel.children.size());
    shape.heightAt = remembered([panel](double width) { return std::max(1.0, neededHeight(panel, width)); });
    return {std::move(shape)};
}

/// As a long line of small type, which no layout takes for a heading or a number.
TextBlock measureRule(const Node& rule) {
    constexpr double typeSize = 6;
    constexpr int words = 12;
    const double height = std::max(2.0, rule.get(field::strokeWidth));
    return {{.words = std::vector<fill::Word>(words, {typeSize, 0}),
             .fontSize = typeSize,
             .leading = height,
             .lineHeight = height,
             .heightAt = [height](double /*width*/) { return height; },
             .isBox = true}};
}

} // namespace

std::shared_ptr<const TextBlock> textBlockOf(const Node& element, MediaLibrary& media) {
    if (isLine(element))
        return std::make_shared<TextBlock>(measureRule(element));
    Sources none(media.files, {});
    if (isPanel(element)) {
        Node panel = element;
        panel.copyFrom({}, std::tuple(field::frame, field::pin, field::heldSize, field::weight));
        return media.cache.get<TextBlock>(compactJson(nodeToJson(panel)), none, [&](Sources&) {
            return std::make_shared<TextBlock>(measurePanel(panel));
        });
    }
    const RichText text = richTextOf(element);
    const TextStyle style = textStyleOf(element);
    return media.cache.get<TextBlock>(cacheKey(style) + cacheKey(text), none, [&](Sources&) {
        return std::make_shared<TextBlock>(measureBlock(text, style));
    });
}

} // namespace inlay
