#pragma once

#include "core/media/drawing.h"
#include "core/media/text/text_style.h"
#include <span>
#include <vector>

using PangoLayout = struct _PangoLayout;

namespace inlay {

/// A stretch of a text, in UTF-16 code units.
struct TextRange {
    int from = 0;
    int to = 0;
};

/// What a tab is set as.
inline constexpr auto tabSpaces = "    ";

/// The size of a span's letters.
inline double spanSize(const Font& font, double sizeFactor) {
    return std::min(font.size * sizeFactor, field::fontSize.max);
}

/// The spans that overlap the range.
std::span<const Span> spansIn(const RichText& text, TextRange range);

/// One line of a text that Pango has shaped. It lies with the left end of its baseline on the origin, and
/// takes indices into the whole text. Any thread may use it.
class ShapedLine {
public:
    /// What Pango knows of one code unit.
    struct Letter {
        double advance = 0;
        bool startsWord = false;     ///< a line may begin with it
        bool startsGrapheme = false; ///< a word that is too long may be cut before it
    };

    ShapedLine(const RichText& text, TextRange range, const Font& font, bool rightToLeft,
               bool endsInHyphen = false);
    ~ShapedLine();
    ShapedLine(const ShapedLine&) = delete;
    ShapedLine& operator=(const ShapedLine&) = delete;

    double width() const { return width_; }
    const Box& ink() const { return ink_; }
    /// Changes the spaces from `first` on to make the line that wide, unless each would grow by more than
    /// `most`. Says whether it did.
    bool justify(double width, int first, double most);

    /// In reading order.
    std::vector<Letter> letters() const;
    /// Of the edge that a letter starts at, or with `trailing` ends at.
    double xOf(int index, bool trailing = false) const;
    /// The place between letters that is nearest.
    int indexAt(double x) const;

    void paint(cairo_t* context, Vec2 baseline) const;

private:
    void measure();

    PangoLayout* layout_;
    TextRange range_;
    std::vector<int> bytes_; ///< where each code unit starts in the layout's UTF-8, and where the last ends
    double width_ = 0;
    Box ink_;
};

/// How far the baseline lies below the middle of a line, as in CSS.
double baselineDropOf(const Font& font);

} // namespace inlay
