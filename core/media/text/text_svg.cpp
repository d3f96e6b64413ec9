#include "core/media/text/text_svg.h"

#include "core/media/svg_writer.h"
#include <optional>

namespace inlay {
namespace {

QString cssFamilies(const Font& font) {
    static const QStringList generic{"sans-serif", "serif", "monospace"};
    QStringList names = familiesOf(font);
    for (QString& name : names) {
        if (!generic.contains(name))
            name = '\'' + name + '\'';
    }
    return names.join(", ");
}

class TextSvg {
public:
    TextSvg(SvgWriter& svg, const TextDrawing& drawing)
        : svg_(svg), text_(drawing.text()), style_(drawing.style()) {}

    void openText(bool rightToLeft) {
        const Font& font = style_.font;
        svg_.open("text").attribute("font-family", cssFamilies(font)).attribute("font-size", font.size);
        svg_.paint("fill", style_.color).attribute("xml:space", "preserve");
        if (font.weight != Font().weight)
            svg_.attribute("font-weight", font.weight);
        if (font.italic)
            svg_.attribute("font-style", "italic");
        if (font.letterSpacing != 0)
            svg_.attribute("letter-spacing", font.letterSpacing);
        if (rightToLeft)
            svg_.attribute("direction", "rtl");
        if (anchorShare() == 0.5)
            svg_.attribute("text-anchor", "middle");
        else if ((anchorShare() == 1) != rightToLeft)
            svg_.attribute("text-anchor", "end");
    }

    /// SVG cannot justify, so each word of a stretched line gets a place of its own.
    void writeLine(const TextDrawing::Line& line) {
        const auto [from, to] = line.range;
        if (!line.stretched) {
            writeChunk(line.range, line.hyphen,
                       line.baseline + Vec2{line.shaped->width() * anchorShare(), 0});
            return;
        }
        for (int start = from, end = from; start < to; start = end) {
            end = static_cast<int>(std::find(text_.text.begin() + start, text_.text.begin() + to, ' ') -
                                   text_.text.begin());
            const double left =
                std::min(line.shaped->xOf(start), line.shaped->xOf(std::max(start, end - 1), true));
            end = std::min(end + 1, to);
            // A space at the end of a word that runs leftwards would lie at its anchor.
            const bool dropsSpace = line.rightToLeft && end < to;
            writeChunk({start, end - (dropsSpace ? 1 : 0)}, line.hyphen && end == to,
                       line.baseline + Vec2{left, 0});
        }
    }

private:
    double anchorShare() const { return style_.justify ? 0 : shareOf(style_.align); }

    QString lettersIn(TextRange range) const {
        constexpr QChar softHyphen(0xad);
        return text_.text.mid(range.from, range.to - range.from).replace('\t', tabSpaces).remove(softHyphen);
    }

    void writeChunk(TextRange range, bool hyphen, Vec2 anchor) {
        svg_.open("tspan").attribute("x", anchor.x).attribute("y", anchor.y);
        const auto ending = [&](int end) { return hyphen && end == range.to ? "-" : ""; };
        const std::span<const Span> spans = spansIn(text_, range);
        if (spans.empty()) {
            svg_.text(lettersIn(range) + ending(range.to)).close();
            return;
        }
        int done = range.from;
        const auto writeUpTo = [&](int end, const Properties& look) {
            if (end > done)
                writeRun(lettersIn({std::exchange(done, end), end}) + ending(end), look);
        };
        for (const Span& span : spans) {
            writeUpTo(span.from, {});
            writeUpTo(std::min(span.to, range.to), span.look);
        }
        writeUpTo(range.to, {});
        svg_.close();
    }

    void writeRun(const QString& letters, const Properties& look) {
        const bool links = isSafeLink(look.get(field::link));
        if (links)
            svg_.open("a").attribute("xlink:href", look.get(field::link));
        svg_.open("tspan");
        if (const auto weight = look.find(field::fontWeight))
            svg_.attribute("font-weight", *weight);
        if (const auto italic = look.find(field::italic))
            svg_.attribute("font-style", *italic ? "italic" : "normal");
        if (look.get(field::underline))
            svg_.attribute("text-decoration", "underline");
        if (const auto factor = look.find(field::sizeFactor))
            svg_.attribute("font-size", spanSize(style_.font, *factor));
        if (const auto color = look.find(field::color))
            svg_.attribute("fill", color->name()).attribute("fill-opacity", color->alphaF());
        svg_.text(letters).close();
        if (links)
            svg_.close();
    }

    SvgWriter& svg_;
    const RichText& text_;
    const TextStyle& style_;
};

} // namespace

void writeTextSvg(SvgWriter& svg, const TextDrawing& drawing) {
    TextSvg writer(svg, drawing);
    std::optional<bool> rightToLeft; // of the open element
    for (const TextDrawing::Line& line : drawing.lines()) {
        if (line.range.from == line.range.to)
            continue;
        if (rightToLeft != line.rightToLeft) {
            if (rightToLeft)
                svg.close();
            writer.openText(line.rightToLeft);
            rightToLeft = line.rightToLeft;
        }
        writer.writeLine(line);
    }
    if (rightToLeft)
        svg.close();
}

} // namespace inlay
