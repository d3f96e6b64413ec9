#pragma once

#include "core/document/fields/leaf.h"
#include "core/document/properties.h"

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
};

TextStyle textStyleOf(const Properties& node);

/// The font's names without their quotes, ending in a generic one to fall back on.
QStringList familiesOf(const Font& font);

/// Equal for equal styles.
QByteArray cacheKey(const TextStyle& style);

} // namespace inlay
