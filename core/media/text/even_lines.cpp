#include "core/media/text/even_lines.h"

#include <array>
#include <limits>

namespace inlay {
namespace {

/// How many breaks before its farthest one a line may end. The limit keeps the time linear.
constexpr int choicesPerLine = 16;

// Costs, in squared font sizes of room that is left over.
constexpr double hyphenCost = 5;
constexpr double repeatedHyphenCost = 14;
constexpr double stubCost = 12;
/// A last line that is shorter than this many font sizes is a stub.
constexpr double stubLength = 4;
/// Justifying shares the room among the spaces. With this many, it shows as much as at a ragged edge.
constexpr double usualSpaces = 6;

struct Choice {
    double cost = std::numeric_limits<double>::infinity();
    int before = 0; ///< the previous line's choice
};

} // namespace

bool fits(const MeasuredText& text, const TextStyle& style, int from, const LineBreak& at, double width) {
    constexpr double mostShrink = 0.05; // in font sizes
    const double give =
        style.justify && at.end > from ? mostShrink * style.font.size * text.spacesIn({from, at.end}) : 0;
    return text.widthOf(from, at) - give <= width + breakTolerance;
}

void takeLetters(SetLine& line, const MeasuredText& text, int from, const LineBreak& at) {
    line.range = {from, std::max(from, at.end)};
    line.next = at.next;
    line.hyphen = at.hyphen;
    line.width = text.widthOf(from, at);
}

void evenOutLines(const MeasuredText& text, const Paragraph& paragraph, const TextStyle& style,
                  std::span<const int> ends, std::span<SetLine> lines) {
    const auto& breaks = paragraph.breaks;
    const auto startAfter = [&](int end) { return end < 0 ? paragraph.range.from : breaks[end].next; };
    const auto costOf = [&](std::size_t line, int before, int end) {
        const double width = text.widthOf(startAfter(before), breaks[end]);
        const double spare = (lines[line].slot.w - width) / style.font.size;
        if (!fits(text, style, startAfter(before), breaks[end], lines[line].slot.w))
            return Choice().cost;
        const bool followsHyphen = before >= 0 && breaks[before].hyphen;
        if (line + 1 == lines.size())
            return (width < stubLength * style.font.size ? stubCost : 0) + (followsHyphen ? hyphenCost : 0);
        const double spaces = std::max(0.5, 1.0 * text.spacesIn({startAfter(before), breaks[end].end}));
        return spare * spare * (style.justify ? std::pow(usualSpaces / spaces, 2) : 1) +
               (!breaks[end].hyphen ? 0
                : followsHyphen     ? repeatedHyphenCost
                                    : hyphenCost);
    };

    // By line, and by how many breaks it ends early.
    std::vector<std::array<Choice, choicesPerLine>> choices(lines.size());
    for (int early = 0; early < choicesPerLine && early <= ends[0]; ++early)
        choices[0][early].cost = costOf(0, -1, ends[0] - early);
    for (std::size_t line = 1; line < lines.size(); ++line) {
        for (int early = 0; early < choicesPerLine && early <= ends[line]; ++early) {
            for (int before = 0; before < choicesPerLine && before <= ends[line - 1]; ++before) {
                if (ends[line - 1] - before >= ends[line] - early)
                    continue;
                const double cost = choices[line - 1][before].cost +
                                    costOf(line, ends[line - 1] - before, ends[line] - early);
                if (cost < choices[line][early].cost)
                    choices[line][early] = {cost, before};
            }
        }
    }
    // A single letter may be wider than its line, and then no choice fits.
    if (std::isinf(choices.back()[0].cost))
        return;
    int early = 0;
    for (std::size_t line = lines.size(); line-- > 0;) {
        const int before = choices[line][early].before;
        takeLetters(lines[line], text, startAfter(line == 0 ? -1 : ends[line - 1] - before),
                    breaks[ends[line] - early]);
        early = before;
    }
}

} // namespace inlay
