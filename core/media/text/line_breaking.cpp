#include "core/media/text/line_breaking.h"

#include "core/media/text/even_lines.h"
#include <deque>
#include <limits>

namespace inlay {
namespace {

constexpr double unlimited = std::numeric_limits<double>::infinity();

/// Hands out the places for lines in reading order: across a row, down a column, and on to the next.
class SlotSource {
public:
    SlotSource(const TextStyle& style, double width, double columnHeight, const TextRoom* room)
        : style_(style), room_(room), columnHeight_(columnHeight), gap_(style.columnGap * style.font.size),
          columns_(columnCount(style, width)), columnWidth_((width - gap_ * (columns_ - 1)) / columns_),
          y_(top()) {}

    /// A narrow box has fewer columns than were asked for.
    static int columnCount(const TextStyle& style, double width) {
        constexpr double narrowest = 10; // in font sizes
        const double most = (width / style.font.size + style.columnGap) / (narrowest + style.columnGap);
        return static_cast<int>(std::clamp<double>(most, 1, style.columns));
    }

    double columnWidth() const { return columnWidth_; }
    bool isWhole(const Box& slot) const { return slot.w >= columnWidth_ - breakTolerance; }

    Box next(double scale, bool rightToLeft) {
        while (row_.empty())
            startRow(scale, rightToLeft);
        const Box slot = row_.front();
        row_.pop_front();
        return slot;
    }

    void startParagraph(double space) {
        row_.clear();
        y_ += y_ > top() ? space : 0;
    }

private:
    double top() const { return room_ != nullptr ? room_->top : 0; }

    void startRow(double scale, bool rightToLeft) {
        // Half of what letters cover, with their accents and descenders, in font sizes.
        constexpr double reach = 0.65;
        const double height = style_.leading() * scale;
        if (y_ + height > columnHeight_ && y_ > top() && column_ + 1 < columns_) {
            ++column_;
            y_ = top();
        }
        const double left = (rightToLeft ? columns_ - 1 - column_ : column_) * (columnWidth_ + gap_);
        const Interval column{left, left + columnWidth_};
        const double middle = y_ + height / 2;
        const double half = reach * style_.font.size * scale;
        const bool isFree = room_ == nullptr || middle - half > room_->bottom;
        for (const Interval slot :
             isFree ? std::vector{column} : room_->slotsAt(column, {middle - half, middle + half})) {
            const Box box{slot.from, y_, slot.length(), height};
            if (isWhole(box) || box.w >= room_->narrowest)
                rightToLeft ? row_.push_front(box) : row_.push_back(box);
        }
        y_ += height;
    }

    const TextStyle& style_;
    const TextRoom* room_;
    double columnHeight_;
    double gap_;
    int columns_;
    double columnWidth_;
    int column_ = 0;
    double y_;
    std::deque<Box> row_;
};

/// The last of the breaks from `first` on that keeps the line within `width`, or the one before `first`.
int lastFitting(const MeasuredText& text, const Paragraph& paragraph, int from, int first, double width,
                const TextStyle& style) {
    int fitting = first - 1;
    for (int i = first; i < std::ssize(paragraph.breaks); ++i) {
        if (fits(text, style, from, paragraph.breaks[i], width))
            fitting = i;
        else if (!paragraph.breaks[i].hyphen)
            break;
    }
    return fitting;
}

/// Gives each line as many words as fit. `ends` gets each line's break, or -1 where a word was cut.
void fillLines(const MeasuredText& text, const Paragraph& paragraph, const TextStyle& style,
               SlotSource& slots, std::vector<SetLine>& lines, std::vector<int>& ends) {
    const auto& breaks = paragraph.breaks;
    int from = paragraph.range.from;
    for (int first = 0; first < std::ssize(breaks);) {
        const int farthest = lastFitting(text, paragraph, from, first, slots.columnWidth(), style);
        const int reach = farthest >= first ? breaks[farthest].end
                                            : text.cutWord({from, breaks[first].end}, slots.columnWidth());
        const double scale = text.scaleOf({from, reach});
        Box slot = slots.next(scale, paragraph.rightToLeft);
        const bool isWhole = slots.isWhole(slot);
        const double indent = from > paragraph.range.from ? std::min(paragraph.indent, slot.w / 2) : 0;
        slot = {slot.x + (paragraph.rightToLeft ? 0 : indent), slot.y, slot.w - indent, slot.h};

        int end = lastFitting(text, paragraph, from, first, slot.w, style);
        if (end < first && !isWhole)
            continue;
        const int cut = end < first ? text.cutWord({from, breaks[first].end}, slot.w) : 0;
        if (end < first)
            end = cut > 0 && cut < breaks[first].end ? -1 : first;
        const LineBreak at = end < 0 ? LineBreak{cut, cut} : breaks[end];
        lines.push_back({.rightToLeft = paragraph.rightToLeft,
                         .firstStretched = paragraph.range.from + paragraph.marker,
                         .slot = slot,
                         .scale = scale});
        takeLetters(lines.back(), text, from, at);
        ends.push_back(end);
        from = at.next;
        first = std::max(first, end + 1);
    }
    lines.back().endsParagraph = true;
}

std::vector<SetLine> fillColumns(const MeasuredText& text, const TextStyle& style, SlotSource slots,
                                 bool evens) {
    std::vector<SetLine> lines;
    for (const Paragraph& paragraph : text.paragraphs()) {
        // The items of a list stand closer than paragraphs do.
        const bool isListed =
            paragraph.marker > 0 && &paragraph != text.paragraphs().data() && (&paragraph - 1)->marker > 0;
        slots.startParagraph(
            paragraph.continues ? 0 : style.paragraphSpacing * style.font.size * (isListed ? 0.4 : 1));
        std::vector<int> ends;
        fillLines(text, paragraph, style, slots, lines, ends);
        if (evens && std::ranges::min(ends) >= 0 && text.scaleOf(paragraph.range) == 1)
            evenOutLines(text, paragraph, style, ends, std::span(lines).last(ends.size()));
    }
    return lines;
}

/// Needs no measuring, which matters for a treemap's thousands of labels.
std::vector<SetLine> unbrokenLines(const RichText& text, const TextStyle& style, double width) {
    std::vector<SetLine> lines;
    double y = 0;
    for (const Paragraph& paragraph : paragraphsOf(text.text)) {
        double scale = 1;
        for (const Span& span : spansIn(text, paragraph.range))
            scale = std::max(scale, spanSize(style.font, span.look.get(field::sizeFactor)) / style.font.size);
        y += lines.empty() || paragraph.continues ? 0 : style.paragraphSpacing * style.font.size;
        lines.push_back({.range = {paragraph.range.from, paragraph.breaks.back().end},
                         .next = paragraph.range.to,
                         .endsParagraph = true,
                         .rightToLeft = paragraph.rightToLeft,
                         .slot = {0, y, width, style.leading() * scale},
                         .scale = scale});
        y = lines.back().slot.bottom();
    }
    return lines;
}

} // namespace

std::vector<SetLine> breakLines(const RichText& text, const TextStyle& style, double width,
                                const TextRoom* room) {
    if (!style.wrap && room == nullptr)
        return unbrokenLines(text, style, width);
    const auto measured = measuredText(text, style);
    const auto linesAt = [&](double columnHeight, bool evens) {
        return fillColumns(*measured, style, SlotSource(style, std::max(width, 1.0), columnHeight, room),
                           evens);
    };
    double columnHeight = unlimited;
    if (SlotSource::columnCount(style, width) > 1) {
        // The least height at which the last column is no longer than the others.
        double tooLow = 0;
        columnHeight = bottomOf(linesAt(unlimited, false)) + breakTolerance;
        while (columnHeight - tooLow > style.leading() / 8) {
            const double middle = (tooLow + columnHeight) / 2;
            (bottomOf(linesAt(middle, false)) > middle ? tooLow : columnHeight) = middle;
        }
    }
    return linesAt(columnHeight, style.justify || !style.hyphenation.isEmpty() || room != nullptr);
}

double bottomOf(std::span<const SetLine> lines) {
    double bottom = 0;
    for (const SetLine& line : lines)
        bottom = std::max(bottom, line.slot.bottom());
    return bottom;
}

} // namespace inlay
