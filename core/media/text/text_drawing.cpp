#include "core/media/text/text_drawing.h"

#include "core/media/raster.h"
#include "core/media/svg_writer.h"
#include "core/media/text/paragraph.h"

namespace inlay {
namespace {

/// 0, 0.5 or 1 for the first, middle or last value of an alignment.
template <class Alignment>
double shareOf(Alignment alignment) {
    return static_cast<int>(alignment) / 2.0;
}

std::optional<double> wrapWidth(const TextStyle& style, double width) {
    return style.wrap ? std::optional(width) : std::nullopt;
}

QString cssFamilies(const Font& font) {
    static const QStringList generic{"sans-serif", "serif", "monospace"};
    QStringList names = familiesOf(font);
    for (QString& name : names) {
        if (!generic.contains(name))
            name = '\'' + name + '\'';
    }
    return names.join(", ");
}

class TextDrawing final : public Drawing {
public:
    TextDrawing(const QString& text, const TextStyle& style, Size box)
        : paragraph_(text, style.font, wrapWidth(style, box.w)), style_(style), size_(box),
          leading_(style.font.size * style.lineHeight) {
        const double top = (box.h - leading_ * lineCount()) * shareOf(style.verticalAlign);
        firstBaseline_ = top + leading_ / 2 + paragraph_.baselineDrop();
        for (std::size_t i = 0; i < lineCount(); ++i)
            extent_ = united(extent_, lineInk(i));
    }

    Size size() const override { return size_; }
    Box extent() const override { return extent_; }

    void paint(cairo_t* context) const override {
        const CairoSave save(context);
        setColor(context, style_.color);
        for (std::size_t i = 0; i < lineCount(); ++i)
            paragraph_.paintLine(context, i, baseline(i));
    }

    void paintInk(cairo_t* context) const override {
        const CairoSave save(context);
        Box above;
        for (std::size_t i = 0; i < lineCount(); ++i) {
            const Box ink = lineInk(i);
            if (ink.empty())
                continue;
            // Descenders count only as themselves, so that a line can sit close above a neighbour.
            cairo_rectangle(context, ink.x, ink.y, ink.w, std::clamp(baseline(i).y - ink.y, 0.0, ink.h));
            const double left = std::max(above.x, ink.x);
            const double right = std::min(above.right(), ink.right());
            if (!above.empty() && right > left)
                cairo_rectangle(context, left, above.centre().y, right - left,
                                ink.centre().y - above.centre().y);
            above = ink;
        }
        setColor(context, Qt::black);
        cairo_fill(context);
        for (std::size_t i = 0; i < lineCount(); ++i)
            paragraph_.paintLine(context, i, baseline(i));
    }

    void writeSvg(SvgWriter& svg) const override {
        std::optional<bool> rightToLeft; // of the open element
        for (std::size_t i = 0; i < lineCount(); ++i) {
            const Paragraph::Line& line = paragraph_.lines()[i];
            if (line.text.isEmpty())
                continue;
            if (rightToLeft != line.rightToLeft) {
                if (rightToLeft)
                    svg.close();
                openText(svg, line.rightToLeft);
                rightToLeft = line.rightToLeft;
            }
            svg.open("tspan").attribute("x", size_.w * shareOf(style_.align)).attribute("y", baseline(i).y);
            svg.text(line.text).close();
        }
        if (rightToLeft)
            svg.close();
    }

private:
    std::size_t lineCount() const { return paragraph_.lines().size(); }

    Vec2 baseline(std::size_t line) const {
        return {(size_.w - paragraph_.lines()[line].width) * shareOf(style_.align),
                firstBaseline_ + leading_ * line};
    }

    Box lineInk(std::size_t line) const { return paragraph_.lines()[line].ink.translated(baseline(line)); }

    void openText(SvgWriter& svg, bool rightToLeft) const {
        const Font& font = style_.font;
        svg.open("text").attribute("font-family", cssFamilies(font)).attribute("font-size", font.size);
        svg.paint("fill", style_.color).attribute("xml:space", "preserve");
        if (font.weight != Font().weight)
            svg.attribute("font-weight", font.weight);
        if (font.italic)
            svg.attribute("font-style", "italic");
        if (font.letterSpacing != 0)
            svg.attribute("letter-spacing", font.letterSpacing);
        if (rightToLeft)
            svg.attribute("direction", "rtl");
        if (style_.align == Align::Center)
            svg.attribute("text-anchor", "middle");
        else if ((style_.align == Align::Right) != rightToLeft)
            svg.attribute("text-anchor", "end");
    }

    Paragraph paragraph_;
    TextStyle style_;
    Size size_;
    double leading_;
    double firstBaseline_ = 0;
    Box extent_;
};

} // namespace

DrawingPtr drawText(const QString& text, const TextStyle& style, Size box) {
    return std::make_shared<TextDrawing>(text, style, box);
}

Size measureText(const QString& text, const TextStyle& style, double width) {
    const Paragraph paragraph(text, style.font, wrapWidth(style, width));
    return {paragraph.width(), style.font.size * style.lineHeight * paragraph.lines().size()};
}

double textWidth(const QString& text, const Font& font) {
    return Paragraph(text, font, std::nullopt).width();
}

} // namespace inlay
