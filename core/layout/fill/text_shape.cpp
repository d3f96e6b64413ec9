#include "core/layout/fill/text_shape.h"

namespace inlay::fill {

double TextShape::longestWord() const {
    return words.empty() ? 0 : std::ranges::max(words, {}, &Word::width).width;
}

double TextShape::totalWidth() const {
    double total = 0;
    for (const Word& word : words)
        total += word.width + word.space;
    return total;
}

std::vector<double> wrapWords(const TextShape& text, double width) {
    std::vector<double> lines;
    double next = 0; // where the next word starts; zero on a new line
    for (const Word& word : text.words) {
        if (next == 0 || next + word.width > width) {
            lines.push_back(0);
            next = 0;
        }
        lines.back() = next + word.width;
        next = word.endsLine ? 0 : lines.back() + word.space;
    }
    return lines;
}

double balancedWidth(const TextShape& text, double width) {
    const std::size_t count = wrapWords(text, width).size();
    if (count < 2)
        return width;
    double tooNarrow = text.longestWord();
    double enough = width;
    while (enough - tooNarrow > 1) {
        const double middle = (tooNarrow + enough) / 2;
        (wrapWords(text, middle).size() > count ? tooNarrow : enough) = middle;
    }
    return std::min(width, std::ranges::max(wrapWords(text, enough)) + text.slack());
}

std::vector<Box> boxesOfLines(const TextShape& text, const std::vector<double>& lines, const Box& block) {
    constexpr std::size_t mostSingleLines = 3;
    std::vector<Box> boxes;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const Box line{block.x + (block.w - lines[i]) * text.align, block.y + text.leading * i, lines[i],
                       text.lineHeight};
        // A paragraph's ragged side counts as straight, apart from its last line.
        if (!boxes.empty() && lines.size() > mostSingleLines && i + 1 < lines.size())
            boxes.back() = united(boxes.back(), line);
        else if (!line.empty())
            boxes.push_back(line);
    }
    return boxes;
}

} // namespace inlay::fill
