#include "core/document/font_replacing.h"

#include "core/document/fields/leaf.h"
#include "core/document/fields/page.h"
#include "core/document/kinds.h"
#include "core/document/style/house_style.h"
#include "core/support/text.h"

namespace inlay {

void replaceFont(Document& document, const QString& family, const QString& substitute) {
    bool hasPictures = false;
    forEachNode(document.root, [&](Node& node) {
        hasPictures = hasPictures || hasSource(node);
        if (node.kind() == NodeKind::Text && splitFontList(node.get(field::font)).value(0) == family)
            node.set(field::font, substitute);
    });
    for (const TextField& font : {field::headingFont, field::bodyFont}) {
        if (hasHouseStyle(document) && houseStyleOf(document).get(font) == family)
            editHouseStyle(document, [&](HouseStyle& style) { style.set(font, substitute); });
    }
    if (hasPictures) {
        QJsonObject substitutes = document.settings.get(field::fontSubstitutes);
        substitutes.insert(family, substitute);
        document.settings.set(field::fontSubstitutes, substitutes);
    }
}

} // namespace inlay
