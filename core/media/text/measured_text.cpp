#include "core/media/text/measured_text.h"

#include "core/media/text/hyphenation.h"
#include <QCache>
#include <mutex>
#include <numeric>

namespace inlay {
namespace {

constexpr char16_t softHyphen = 0xad;

bool endsLine(QChar letter) {
    return letter == '\n' || letter == '\r' || letter == QChar::ParagraphSeparator ||
           letter == QChar::LineSeparator;
}

LineBreak breakBefore(const QString& text, int next, int start) {
    int end = next;
    while (end > start && text[end - 1].isSpace())
        --end;
    return {end, next};
}

/// Pango takes more than linear time over a long line, so it gets a paragraph in pieces, cut at spaces if
/// there are any.
int endOfPiece(const QString& text, TextRange rest) {
    constexpr int longest = 1000;
    if (rest.to - rest.from <= longest)
        return rest.to;
    const int limit = rest.from + longest;
    for (int end = limit; end > limit - longest / 2; --end) {
        if (text[end - 1] == ' ' && text[end] != ' ')
            return end;
    }
    return text[limit].isLowSurrogate() ? limit - 1 : limit;
}

void addHyphens(Paragraph& paragraph, const QString& text, const QString& language) {
    const auto words = std::ssize(paragraph.breaks);
    for (int start = paragraph.range.from, end = start; start < paragraph.range.to; start = ++end) {
        while (end < paragraph.range.to && text[end].isLetter())
            ++end;
        for (const int length : hyphenationPoints(text.mid(start, end - start), language))
            paragraph.breaks.push_back({start + length, start + length, true});
    }
    std::ranges::inplace_merge(paragraph.breaks, paragraph.breaks.begin() + words, {}, &LineBreak::next);
}

} // namespace

std::vector<Paragraph> paragraphsOf(const QString& text) {
    std::vector<Paragraph> paragraphs;
    const auto size = static_cast<int>(text.size());
    for (int from = 0; from <= size;) {
        const auto to =
            static_cast<int>(std::find_if(text.begin() + from, text.end(), endsLine) - text.begin());
        const bool continues = from > 0 && text[from - 1] == QChar::LineSeparator;
        paragraphs.push_back({.range = {from, to},
                              .rightToLeft = continues
                                                 ? paragraphs.back().rightToLeft
                                                 : QStringView(text).sliced(from, to - from).isRightToLeft(),
                              .continues = continues,
                              .breaks = {breakBefore(text, to, from)}});
        from = to + (QStringView(text).sliced(to).startsWith(u"\r\n") ? 2 : 1);
    }
    return paragraphs;
}

MeasuredText::MeasuredText(const RichText& text, const TextStyle& style)
    : paragraphs_(paragraphsOf(text.text)), offsets_{0}, spaces_{0},
      graphemeStarts_(text.text.size() + 1, true), letterSpacing_(style.font.letterSpacing) {
    std::vector<double> advances(text.text.size());
    for (Paragraph& paragraph : paragraphs_)
        measure(paragraph, text, style, advances);
    std::partial_sum(advances.begin(), advances.end(), std::back_inserter(offsets_));
    for (const QChar letter : text.text)
        spaces_.push_back(spaces_.back() + (letter == ' ' ? 1 : 0));

    for (const Span& span : text.spans) {
        if (const double factor = span.look.get(field::sizeFactor); factor > 1)
            enlarged_.emplace_back(TextRange{span.from, span.to},
                                   spanSize(style.font, factor) / style.font.size);
    }
    if (!style.hyphenation.isEmpty() || text.text.contains(QChar(softHyphen)))
        hyphenWidth_ = ShapedLine({"-"}, {0, 1}, style.font, false).width() + letterSpacing_;
    for (Paragraph& paragraph : paragraphs_) {
        const auto [from, to] = paragraph.range;
        paragraph.marker = style.lists ? listMarkerLength(QStringView(text.text).sliced(from, to - from)) : 0;
        paragraph.indent = offsets_[from + paragraph.marker] - offsets_[from];
    }
}

void MeasuredText::measure(Paragraph& paragraph, const RichText& text, const TextStyle& style,
                           std::vector<double>& advances) {
    const LineBreak last = paragraph.breaks.back();
    paragraph.breaks.clear();
    for (int from = paragraph.range.from, to = 0; from < paragraph.range.to; from = to) {
        to = endOfPiece(text.text, {from, paragraph.range.to});
        const auto letters = ShapedLine(text, {from, to}, style.font, paragraph.rightToLeft).letters();
        // Pango puts half of the letter spacing on either side of a letter, but none at a line's ends.
        advances[from] += letterSpacing_ / 2;
        advances[to - 1] += letterSpacing_ / 2;
        for (int i = from; i < to; ++i) {
            const ShapedLine::Letter& letter = letters[i - from];
            advances[i] += letter.advance;
            graphemeStarts_[i] = letter.startsGrapheme;
            if (i == paragraph.range.from || !(i == from ? text.text[i - 1] == ' ' : letter.startsWord))
                continue;
            const int start = paragraph.breaks.empty() ? paragraph.range.from : paragraph.breaks.back().end;
            if (LineBreak next = breakBefore(text.text, i, start); next.end > start && next.end < last.end) {
                next.hyphen = text.text[i - 1] == softHyphen;
                paragraph.breaks.push_back(next);
            }
        }
    }
    if (!style.hyphenation.isEmpty())
        addHyphens(paragraph, text.text, style.hyphenation);
    paragraph.breaks.push_back(last);
}

double MeasuredText::widthOf(int from, const LineBreak& to) const {
    if (to.end <= from)
        return 0;
    // Every advance has the letter spacing in it, and a line has none after its last letter.
    return offsets_[to.end] - offsets_[from] - letterSpacing_ +
           (to.hyphen ? hyphenWidth_ * scaleOf({to.end - 1, to.end}) : 0);
}

int MeasuredText::cutWord(TextRange word, double width) const {
    int cut = 0;
    for (int i = word.from + 1; i <= word.to; ++i) {
        if (!graphemeStarts_[i] && i < word.to)
            continue;
        if (cut > 0 && offsets_[i] - offsets_[word.from] > width)
            break;
        cut = i;
    }
    return cut;
}

double MeasuredText::scaleOf(TextRange range) const {
    double scale = 1;
    auto span =
        std::ranges::upper_bound(enlarged_, range.from, {}, [](const auto& each) { return each.first.to; });
    for (; span != enlarged_.end() && span->first.from < range.to; ++span)
        scale = std::max(scale, span->second);
    return scale;
}

std::shared_ptr<const MeasuredText> measuredText(const RichText& text, const TextStyle& style) {
    using Shared = std::shared_ptr<const MeasuredText>;
    constexpr int lettersKept = 1'000'000;
    constexpr int overhead = 100;
    static std::mutex mutex;
    static QCache<QByteArray, Shared> recent(lettersKept);

    const QByteArray key =
        cacheKey(TextStyle{.font = style.font, .lists = style.lists, .hyphenation = style.hyphenation}) +
        cacheKey(text);
    {
        const std::scoped_lock lock(mutex);
        if (const Shared* known = recent.object(key))
            return *known;
    }
    auto measured = std::make_shared<const MeasuredText>(text, style);
    const std::scoped_lock lock(mutex);
    recent.insert(key, new Shared(measured), text.text.size() + overhead);
    return measured;
}

} // namespace inlay
