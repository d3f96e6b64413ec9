#pragma once

#include "core/media/text/shaped_line.h"
#include <memory>

namespace inlay {

/// A place where a line may end.
struct LineBreak {
    int end = 0;  ///< of that line's letters, without the spaces after them
    int next = 0; ///< where the next line starts
    bool hyphen = false;
};

/// The letters between two breaks that were typed.
struct Paragraph {
    TextRange range;
    bool rightToLeft = false;
    bool continues = false; ///< it follows a line separator, and gets no space above it
    int marker = 0;         ///< the length of a list's bullet or number
    double indent = 0;      ///< of the lines that hang from that
    /// In order. The last is the paragraph's end.
    std::vector<LineBreak> breaks;
};

/// Splits a text at its typed breaks. Each paragraph's only break is its end.
std::vector<Paragraph> paragraphsOf(const QString& text);

/// All that breaking a text into lines needs, at any width. Making it takes time linear in the text's length.
class MeasuredText {
public:
    MeasuredText(const RichText& text, const TextStyle& style);

    const std::vector<Paragraph>& paragraphs() const { return paragraphs_; }
    /// Of a line that starts at `from`.
    double widthOf(int from, const LineBreak& to) const;
    /// Of the spaces at a break.
    double spaceAt(const LineBreak& at) const { return offsets_[at.next] - offsets_[at.end]; }
    /// Where to cut a word that is wider than that. At least one letter stays.
    int cutWord(TextRange word, double width) const;
    /// The largest size of letter in the range, over the font's, and at least 1.
    double scaleOf(TextRange range) const;
    int spacesIn(TextRange range) const { return spaces_[range.to] - spaces_[range.from]; }

private:
    void measure(Paragraph& paragraph, const RichText& text, const TextStyle& style,
                 std::vector<double>& advances);

    std::vector<Paragraph> paragraphs_;
    std::vector<double> offsets_; ///< the sum of the advances before each code unit
    std::vector<int> spaces_;     ///< likewise, the count of spaces
    std::vector<bool> graphemeStarts_;
    std::vector<std::pair<TextRange, double>> enlarged_;
    double hyphenWidth_ = 0;
    double letterSpacing_;
};

/// The same for recent texts, which are set at many widths in a row. Thread-safe.
std::shared_ptr<const MeasuredText> measuredText(const RichText& text, const TextStyle& style);

} // namespace inlay
