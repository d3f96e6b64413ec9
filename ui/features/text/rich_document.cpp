#include "ui/features/text/rich_document.h"

#include <QJsonDocument>
#include <QTextBlock>
#include <QTextDocument>

namespace inlay::ui {
namespace {

constexpr int lookProperty = QTextFormat::UserProperty;

QList<QTextBlock> blocksOf(const QTextCursor& selection) {
    QList<QTextBlock> blocks;
    for (QTextBlock block = selection.document()->findBlock(selection.selectionStart());
         block.isValid() && block.position() <= selection.selectionEnd(); block = block.next())
        blocks << block;
    return blocks;
}

/// The selected parts of a block that have one look each.
std::vector<Span> stretchesOf(const QTextBlock& block, const QTextCursor& selection) {
    std::vector<Span> stretches;
    for (auto part = block.begin(); !part.atEnd(); ++part) {
        const QTextFragment fragment = part.fragment();
        const int from = std::max(fragment.position(), selection.selectionStart());
        const int to = std::min(fragment.position() + fragment.length(), selection.selectionEnd());
        if (from < to)
            stretches.push_back({from, to, lookOf(fragment.charFormat())});
    }
    return stretches;
}

void replaceMarker(const QTextBlock& block, const QString& marker) {
    QTextCursor cursor(block);
    cursor.setPosition(block.position() + listMarkerLength(block.text()), QTextCursor::KeepAnchor);
    cursor.insertText(marker, {});
}

} // namespace

Properties lookOf(const QTextCharFormat& format) {
    return Properties(QJsonDocument::fromJson(format.stringProperty(lookProperty).toUtf8()).object());
}

QTextCharFormat formatOf(const Properties& look) {
    QTextCharFormat format;
    format.setProperty(lookProperty,
                       QString::fromUtf8(QJsonDocument(look.json()).toJson(QJsonDocument::Compact)));
    return format;
}

RichText richTextIn(const QTextCursor& selection) {
    RichText text;
    for (const QTextBlock& block : blocksOf(selection)) {
        if (block.position() > selection.selectionStart())
            text.append("\n", {});
        const QString letters = block.text();
        for (const auto& [from, to, look] : stretchesOf(block, selection))
            text.append(letters.mid(from - block.position(), to - from), look);
    }
    return text;
}

void insertRichText(QTextCursor cursor, const RichText& text) {
    cursor.beginEditBlock();
    cursor.removeSelectedText();
    int done = 0;
    for (const auto& [from, to, look] : text.spans) {
        cursor.insertText(text.text.mid(done, from - done), {});
        cursor.insertText(text.text.mid(from, to - from), formatOf(look));
        done = to;
    }
    cursor.insertText(text.text.mid(done), {});
    cursor.endEditBlock();
}

void restyleSelection(const QTextCursor& selection, const Restyle& change) {
    QTextCursor cursor(selection.document());
    cursor.beginEditBlock();
    for (const QTextBlock& block : blocksOf(selection)) {
        for (Span& stretch : stretchesOf(block, selection)) {
            change(stretch.look);
            cursor.setPosition(stretch.from);
            cursor.setPosition(stretch.to, QTextCursor::KeepAnchor);
            cursor.setCharFormat(formatOf(stretch.look));
        }
    }
    cursor.endEditBlock();
}

void toggleList(const QTextCursor& selection, bool numbered) {
    const QList<QTextBlock> blocks = blocksOf(selection);
    const QString first = blocks.front().text();
    const bool hasOne = listMarkerLength(first) > 0 && first.front().isDigit() == numbered;
    QTextCursor step(selection.document());
    step.beginEditBlock();
    int number = 0;
    for (const QTextBlock& block : blocks)
        replaceMarker(block, hasOne ? QString() : numbered ? QString("%1. ").arg(++number) : "• ");
    step.endEditBlock();
}

bool continueList(QTextCursor cursor) {
    const QString item = cursor.block().text();
    const QString marker = item.left(listMarkerLength(item));
    if (marker.isEmpty() || cursor.positionInBlock() < marker.size())
        return false;
    if (item == marker)
        replaceMarker(cursor.block(), {});
    else
        cursor.insertText('\n' + (marker.front().isDigit()
                                      ? QString::number(marker.chopped(2).toInt() + 1) + marker.right(2)
                                      : marker),
                          {});
    return true;
}

} // namespace inlay::ui
