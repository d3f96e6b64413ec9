#include "core/media/text/text_style.h"

#include <QDataStream>
#include <QIODevice>

namespace inlay {

TextStyle textStyleOf(const Properties& node) {
    const Font font{node.get(field::font), node.get(field::fontSize), qRound(node.get(field::fontWeight)),
                    node.get(field::italic), node.get(field::letterSpacing)};
    return {font,
            node.get(field::color),
            node.get(field::lineHeight),
            node.get(field::align),
            node.get(field::verticalAlign),
            node.get(field::wrap)};
}

QStringList familiesOf(const Font& font) {
    QStringList families;
    for (QString name : font.family.split(',')) {
        name = name.remove('"').remove('\'').remove('\\').trimmed();
        if (!name.isEmpty())
            families << name;
    }
    if (!families.contains("sans-serif") && !families.contains("serif") && !families.contains("monospace"))
        families << "sans-serif";
    return families;
}

QByteArray cacheKey(const TextStyle& style) {
    QByteArray key;
    const Font& font = style.font;
    QDataStream stream(&key, QIODevice::WriteOnly);
    stream << font.family << font.size << font.weight << font.italic << font.letterSpacing << style.color
           << style.lineHeight << style.align << style.verticalAlign << style.wrap;
    return key;
}

} // namespace inlay
