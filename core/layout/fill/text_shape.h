#pragma once

#include "core/geometry/box.h"

#include <functional>
#include <vector>

namespace inlay::fill {

/// A run of text that no line may end in.
struct Word {
    double width = 0;
    double space = 0; ///< after it, unless the line ends there
    bool endsLine = false;
};

/// What the layout knows of a text. Its block reaches from the top of the first line's letters to the bottom
/// of the last line's.
struct TextShape {
    std::vector<Word> words;
    double fontSize = 16;
    int fontWeight = 400;
    double leading = 20;
    double lineHeight = 16; ///< of one line's letters
    double align = 0;       ///< 0, 0.5 or 1 for left, centre or right
    /// The widths of the lines as they will be drawn. It is slow, so the search goes by `words`.
    std::function<std::vector<double>(double width)> setLines;
    /// The block's height, where it does not follow from a count of lines: in a panel, with columns, or with
    /// space between paragraphs. All of such a block is ink.
    std::function<double(double width)> heightAt;
    bool isBox = false; ///< it has four straight edges, as a panel does
    double padding = 0; ///< on either side of the lines
    int columns = 1;

    double heightOf(std::size_t lines) const {
        return lineHeight + leading * (std::max<double>(lines, 1) - 1);
    }
    /// Shaping a line by itself can make it this much longer than its words.
    double slack() const { return 1 + fontSize / 10 + 2 * padding; }
    double longestWord() const;
    /// Of all words, end to end.
    double totalWidth() const;
};

/// The widths of the lines when each takes as many words as fit.
std::vector<double> wrapWords(const TextShape& text, double width);

/// The least width, up to `width`, that needs no more lines. It evens out a headline.
double balancedWidth(const TextShape& text, double width);

/// A few boxes that cover lines of those widths in `block`.
std::vector<Box> boxesOfLines(const TextShape& text, const std::vector<double>& lines, const Box& block);

} // namespace inlay::fill
