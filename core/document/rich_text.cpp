#include "core/document/rich_text.h"

#include <QRegularExpression>
#include <QUrl>

namespace inlay {

void RichText::append(const QString& letters, const Properties& look) {
    const auto from = static_cast<int>(text.size());
    text += letters;
    if (letters.isEmpty() || look.json().isEmpty())
        return;
    if (spans.empty() || spans.back().to != from || spans.back().look != look)
        spans.push_back({from, from, look});
    spans.back().to = static_cast<int>(text.size());
}

RichText richTextOf(const Properties& node) {
    RichText rich{node.get(field::text), node.get(field::spans)};
    // A span may not end between the two halves of one letter.
    const auto within = [&text = rich.text](int index) {
        index = std::clamp<int>(index, 0, static_cast<int>(text.size()));
        return index < text.size() && text[index].isLowSurrogate() ? index + 1 : index;
    };
    for (Span& span : rich.spans)
        span = {within(span.from), within(span.to), span.look};
    std::erase_if(rich.spans, [](const Span& span) { return span.from >= span.to; });
    return rich;
}

void setRichText(Properties& node, const RichText& text) {
    node.set(field::text, text.text);
    text.spans.empty() ? node.remove(field::spans) : node.set(field::spans, text.spans);
}

RichText retyped(const RichText& text, const QString& letters) {
    const QString& old = text.text;
    const auto head = static_cast<int>(std::ranges::mismatch(old, letters).in1 - old.begin());
    const auto tail = static_cast<int>(
        std::mismatch(old.rbegin(), old.rend() - head, letters.rbegin(), letters.rend() - head).first -
        old.rbegin());
    const auto growth = static_cast<int>(letters.size() - old.size());
    const auto moved = [&](int index) {
        return index < head ? index : std::max(index, static_cast<int>(old.size()) - tail) + growth;
    };
    RichText result{letters};
    for (const Span& span : text.spans) {
        if (moved(span.from) < moved(span.to))
            result.spans.push_back({moved(span.from), moved(span.to), span.look});
    }
    return result;
}

bool isSafeLink(const QString& link) {
    static const QRegularExpression allowed(R"(^(https?://|mailto:)\S+\z)",
                                            QRegularExpression::CaseInsensitiveOption);
    return link.contains(allowed) && QUrl(link).isValid();
}

int listMarkerLength(QStringView paragraph) {
    static const QRegularExpression marker(R"(^([•–-]|\d{1,3}[.)]) )");
    constexpr int longest = 5;
    return static_cast<int>(marker.match(paragraph.left(longest).toString()).capturedLength());
}

} // namespace inlay
