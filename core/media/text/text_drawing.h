#pragma once

#include "core/media/drawing.h"
#include "core/media/text/line_breaking.h"

namespace inlay {

/// Text set in a box. It wraps at the box's width, and overflows rather than being cut off.
class TextDrawing final : public Drawing {
public:
    struct Line : SetLine {
        std::unique_ptr<ShapedLine> shaped;
        Vec2 baseline; ///< its left end
        bool stretched = false;

        Box ink() const { return shaped->ink().translated(baseline); }
    };

    /// In a `room`, the lines start at its top whatever the style says.
    TextDrawing(RichText text, TextStyle style, Size box, const TextRoom* room = nullptr);

    const RichText& text() const { return text_; }
    const TextStyle& style() const { return style_; }
    /// In reading order, and never none.
    const std::vector<Line>& lines() const { return lines_; }
    /// The box around the lines' slots.
    const Box& block() const { return block_; }

    Size size() const override { return size_; }
    Box extent() const override { return extent_; }
    void paint(cairo_t* context) const override;
    void paintInk(cairo_t* context) const override;
    void writeSvg(SvgWriter& svg) const override;

private:
    RichText text_;
    TextStyle style_;
    Size size_;
    std::vector<Line> lines_;
    Box block_;
    Box extent_;
};

DrawingPtr drawText(const QString& text, const TextStyle& style, Size box);

/// The size of the block of lines when it may be `width` wide.
Size measureText(const RichText& text, const TextStyle& style, double width);
/// The advance of the longest line, where none is wrapped.
double textWidth(const QString& text, const Font& font);
/// Of the longest run of letters that no line may end in.
double widestWordOf(const RichText& text, const TextStyle& style);

/// 0, 0.5 or 1 for the first, middle or last value of an alignment.
template <class Alignment>
double shareOf(Alignment alignment) {
    return static_cast<int>(alignment) / 2.0;
}

} // namespace inlay
