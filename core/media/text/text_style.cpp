#include "core/media/text/text_style.h"

#include "core/document/fields/tailoring.h"
#include "core/support/text.h"

#include "core/document/fields/group.h"
#include "core/document/kinds.h"
#include "core/support/json.h"
#include <QDataStream>
#include <QIODevice>

namespace inlay {

namespace {

/// What lies above the least size is scaled. resources/chart/type.js does the same for charts.
Font tailoredFont(Font font, double scale) {
    constexpr double least = 12;
    const double size = std::round(least * std::max(scale, 1.0) + std::max(font.size - least, 0.0) * scale);
    font.letterSpacing *= size / font.size;
    font.size = size;
    return font;
}

} // namespace

TextStyle textStyleOf(const Properties& node) {
    const bool isTailored = node.get(field::tailor);
    const Font font{node.get(field::font), node.get(field::fontSize), qRound(node.get(field::fontWeight)),
                    node.get(field::italic), node.get(field::letterSpacing)};
    return {isTailored ? tailoredFont(font, node.get(field::textScale)) : font,
            node.get(field::color),
            node.get(field::lineHeight),
            node.get(field::align),
            node.get(field::verticalAlign),
            isTailored || node.get(field::wrap),
            node.get(field::justify),
            node.get(field::lists),
            node.get(field::hyphenate) ? node.get(field::language) : QString(),
            node.get(field::paragraphSpacing),
            node.get(field::columnGap),
            qRound(node.get(field::columns))};
}

double textInsetOf(const Node& text) {
    constexpr double usual = 0.75; // in font sizes
    return isPanel(text) ? text.find(field::padding).value_or(usual * textStyleOf(text).font.size) : 0;
}

QStringList familiesOf(const Font& font) {
    QStringList families = splitFontList(font.family);
    if (!families.contains("sans-serif") && !families.contains("serif") && !families.contains("monospace"))
        families << "sans-serif";
    return families;
}

QByteArray cacheKey(const TextStyle& style) {
    QByteArray key;
    const Font& font = style.font;
    QDataStream stream(&key, QIODevice::WriteOnly);
    stream << font.family << font.size << font.weight << font.italic << font.letterSpacing << style.color
           << style.lineHeight << style.align << style.verticalAlign << style.wrap << style.justify
           << style.lists << style.hyphenation << style.paragraphSpacing << style.columnGap << style.columns;
    return key;
}

QByteArray cacheKey(const RichText& text) {
    return (text.spans.empty() ? "[]" : compactJson(SpansField::write(text.spans))) + text.text.toUtf8();
}

} // namespace inlay
