#include "core/import/pasted_text.h"

#include "core/document/colors.h"
#include <QTextBlock>
#include <QTextDocument>
#include <QTextList>

namespace inlay {
namespace {

class SealedDocument : public QTextDocument {
protected:
    QVariant loadResource(int /*type*/, const QUrl& /*name*/) override { return QString(""); }
};

Properties lookOf(const QTextCharFormat& format, bool isHeading) {
    constexpr double headingSize = 1.3;
    // Black and grey are the other page's ink, and would not follow this one's theme.
    constexpr double greyChroma = 0.05;
    Properties look;
    if (format.fontWeight() >= QFont::DemiBold || isHeading)
        look.set(field::fontWeight, QFont::Bold);
    if (isHeading)
        look.set(field::sizeFactor, headingSize);
    if (format.fontItalic())
        look.set(field::italic, true);
    if (isSafeLink(format.anchorHref())) {
        look.set(field::link, format.anchorHref());
        look.set(field::underline, true);
        look.setRaw(field::color, "@accent");
    } else if (format.anchorHref().isEmpty()) {
        if (format.fontUnderline())
            look.set(field::underline, true);
        if (const QColor color = format.foreground().color(); perceived(color).chroma > greyChroma)
            look.set(field::color, color);
    }
    return look;
}

QString markerOf(const QTextBlock& block) {
    const QTextList* list = block.textList();
    if (list == nullptr)
        return {};
    return list->format().style() <= QTextListFormat::ListDecimal
               ? QString("%1. ").arg(list->itemNumber(block) + 1)
               : "• ";
}

} // namespace

RichText richTextFromHtml(const QString& html) {
    SealedDocument document;
    document.setHtml(html);
    RichText text;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        if (block.text().remove(QChar::ObjectReplacementCharacter).trimmed().isEmpty())
            continue;
        text.append((text.text.isEmpty() ? "" : "\n") + markerOf(block), {});
        for (auto part = block.begin(); !part.atEnd(); ++part) {
            text.append(part.fragment().text().remove(QChar::ObjectReplacementCharacter),
                        lookOf(part.fragment().charFormat(), block.blockFormat().headingLevel() > 0));
        }
    }
    return text;
}

Node newText(const RichText& text, TextRole role) {
    Node node;
    setRichText(node, text);
    node.set(field::textRole, role);
    node.set(field::align, Align::Left);
    node.set(field::verticalAlign, VerticalAlign::Top);
    node.set(field::grows, true);
    node.set(field::lists, true);
    return node;
}

} // namespace inlay
