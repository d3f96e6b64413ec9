#include "core/media/text/text_drawing.h"

#include "core/media/raster.h"
#include "core/media/text/text_svg.h"

namespace inlay {

TextDrawing::TextDrawing(RichText text, TextStyle style, Size box, const TextRoom* room)
    : text_(std::move(text)), style_(std::move(style)), size_(box) {
    // In font sizes. A line whose spaces would have to grow by more stays ragged.
    constexpr double mostStretch = 1.25;
    const std::vector<SetLine> set = breakLines(text_, style_, box.w, room);
    const double top = room != nullptr ? 0 : (box.h - bottomOf(set)) * shareOf(style_.verticalAlign);
    const double drop = baselineDropOf(style_.font);
    for (const SetLine& each : set) {
        Line line{each, std::make_unique<ShapedLine>(text_, each.range, style_.font, each.rightToLeft,
                                                     each.hyphen)};
        line.slot.y += top;
        line.stretched =
            style_.justify && style_.wrap && (!line.endsParagraph || line.shaped->width() > line.slot.w) &&
            line.shaped->justify(line.slot.w, line.firstStretched, mostStretch * style_.font.size);
        line.baseline = {line.slot.x + (line.slot.w - line.shaped->width()) * shareOf(style_.align),
                         line.slot.centre().y + drop * line.scale};
        block_ = united(block_, line.slot);
        extent_ = united(extent_, line.ink());
        lines_.push_back(std::move(line));
    }
}

void TextDrawing::paint(cairo_t* context) const {
    const CairoSave save(context);
    setColor(context, style_.color);
    const Box shown = clipBox(context);
    for (const Line& line : lines_) {
        if (line.ink().grown(1).intersects(shown))
            line.shaped->paint(context, line.baseline);
    }
}

void TextDrawing::paintInk(cairo_t* context) const {
    const CairoSave save(context);
    Box above;
    for (const Line& line : lines_) {
        const Box ink = line.ink();
        if (ink.empty())
            continue;
        // Descenders count only as themselves, so that a line can sit close above a neighbour.
        cairo_rectangle(context, ink.x, ink.y, ink.w, std::clamp(line.baseline.y - ink.y, 0.0, ink.h));
        const double left = std::max(above.x, ink.x);
        const double right = std::min(above.right(), ink.right());
        if (!above.empty() && right > left && ink.y > above.y)
            cairo_rectangle(context, left, above.centre().y, right - left, ink.centre().y - above.centre().y);
        above = ink;
    }
    setColor(context, Qt::black);
    cairo_fill(context);
    for (const Line& line : lines_)
        line.shaped->paint(context, line.baseline);
}

void TextDrawing::writeSvg(SvgWriter& svg) const {
    writeTextSvg(svg, *this);
}

DrawingPtr drawText(const QString& text, const TextStyle& style, Size box) {
    return std::make_shared<TextDrawing>(RichText{text}, style, box);
}

Size measureText(const RichText& text, const TextStyle& style, double width) {
    const std::vector<SetLine> lines = breakLines(text, style, width);
    double widest = 0;
    for (const SetLine& line : lines) {
        widest =
            std::max(widest, style.wrap ? line.slot.x + line.width
                                        : ShapedLine(text, line.range, style.font, line.rightToLeft).width());
    }
    return {widest, bottomOf(lines)};
}

double textWidth(const QString& text, const Font& font) {
    return measureText({text}, {.font = font, .wrap = false}, 0).w;
}

double widestWordOf(const RichText& text, const TextStyle& style) {
    const auto measured = measuredText(text, style);
    double widest = 0;
    for (const Paragraph& paragraph : measured->paragraphs()) {
        int from = paragraph.range.from;
        for (const LineBreak& at : paragraph.breaks)
            widest = std::max(widest, measured->widthOf(std::exchange(from, at.next), at));
    }
    return widest;
}

} // namespace inlay
