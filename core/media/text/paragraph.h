#pragma once

#include "core/media/drawing.h"
#include "core/media/text/text_style.h"

#include <optional>
#include <vector>

using PangoLayout = struct _PangoLayout;

namespace inlay {

/// Text that Pango has shaped and broken into lines. Any thread may use it.
class Paragraph {
public:
    struct Line {
        QString text;
        double width = 0;
        Box ink; ///< measured from the left end of the baseline
        bool rightToLeft = false;
    };

    /// A run of text that no line ends in.
    struct Word {
        double width = 0;
        double space = 0; ///< after it
        bool endsLine = false;
    };

    Paragraph(const QString& text, const Font& font, std::optional<double> wrapWidth);
    ~Paragraph();
    Paragraph(const Paragraph&) = delete;
    Paragraph& operator=(const Paragraph&) = delete;

    const std::vector<Line>& lines() const { return lines_; }
    double width() const;
    /// In reading order.
    std::vector<Word> words() const;
    /// How far the baseline lies below the middle of a line, as in CSS.
    double baselineDrop() const;

    void paintLine(cairo_t* context, std::size_t index, Vec2 baseline) const;

private:
    PangoLayout* layout_;
    std::vector<Line> lines_;
};

} // namespace inlay
