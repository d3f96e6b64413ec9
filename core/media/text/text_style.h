#pragma once

#include "core/document/node.h"
#include "core/document/rich_text.h"

namespace inlay {

struct Font {
    QString family = field::font.fallback; ///< one name, or a CSS list of them
    double size = field::fontSize.fallback;
    int weight = 400;
    bool italic = false;
    double letterSpacing = 0;
};

struct TextStyle {
    Font font;
    QColor color = field::color.read({});
    double lineHeight = field::lineHeight.fallback;
    Align align = field::align.fallback;
    VerticalAlign verticalAlign = field::verticalAlign.fallback;
    bool wrap = true;
    bool justify = false;
    bool lists = false;
    QString hyphenation;         ///< a language, or nothing
    double paragraphSpacing = 0; ///< in font sizes, like the next
    double columnGap = 0;
    int columns = 1;

    double leading() const { return font.size * lineHeight; }
};

TextStyle textStyleOf(const Properties& node);
/// Between the edge of a text's panel and its lines, or 0 if it is no panel.
double textInsetOf(const Node& text);

/// The font's names without their quotes, ending in a generic one to fall back on.
QStringList familiesOf(const Font& font);

/// Equal for equal styles, and for equal texts.
QByteArray cacheKey(const TextStyle& style);
QByteArray cacheKey(const RichText& text);

} // namespace inlay
