#include "core/media/text/line_breaking.h"

#include "core/export/svg.h"
#include "core/media/text/hyphenation.h"
#include "core/media/text/text_places.h"
#include "core/scene/paint.h"
#include "tests/support/fixtures.h"
#include "tests/support/prose.h"

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

constexpr auto topLeft = [] { return TextStyle{.align = Align::Left, .verticalAlign = VerticalAlign::Top}; };

QStringList linesOf(const QString& text, const TextStyle& style, double width) {
    QStringList lines;
    for (const SetLine& line : breakLines({text}, style, width))
        lines << text.mid(line.range.from, line.range.to - line.range.from) + (line.hyphen ? "-" : "");
    return lines;
}

TEST(LineBreaking, PlainTextTakesAsManyWordsAsFit) {
    for (unsigned seed = 1; seed <= 6; ++seed) {
        TextStyle style;
        style.font.letterSpacing = seed % 2 == 0 ? 1.5 : 0;
        const QString text = proseOf(400, seed);
        const double width = 150.0 + 53 * seed;
        const QStringList lines = linesOf(text, style, width);
        EXPECT_EQ(lines.join(' '), text);
        // Each line is shaped alone, and may differ from its words by the kerning at its ends.
        for (qsizetype i = 0; i + 1 < lines.size(); ++i) {
            EXPECT_LE(textWidth(lines[i], style.font), width + 1);
            EXPECT_GT(textWidth(lines[i] + ' ' + lines[i + 1].section(' ', 0, 0), style.font), width - 1);
        }
    }
}

TEST(LineBreaking, OneLongWordIsCutWithoutLosingALetter) {
    const QString word = QString("W😀é").repeated(25'000);
    const QStringList lines = linesOf(word, {}, 300);
    EXPECT_EQ(lines.join(QString()), word);
    EXPECT_TRUE(std::ranges::all_of(lines, &QString::isValidUtf16));
    EXPECT_NEAR(textWidth(lines[lines.size() / 2], {}), 290, 11);
}

TEST(LineBreaking, HyphensComeFromTheLanguagesDictionary) {
    EXPECT_THAT(hyphenationPoints("conservation", "en"), testing::ElementsAre(3, 6, 8));
    EXPECT_THAT(hyphenationPoints("Übergrößen", "de"), testing::ElementsAre(4, 7));
    EXPECT_FALSE(canHyphenate("../hyph_en"));
    const TextStyle style{.hyphenation = "en"};
    const QStringList lines = linesOf(proseOf(200), style, 130);
    EXPECT_LT(lines.size(), linesOf(proseOf(200), {}, 130).size());
    EXPECT_EQ(lines.join(' ').remove("- "), proseOf(200));
}

TEST(LineBreaking, EvenLinesAreNoMoreAndLessRagged) {
    const auto raggedness = [](const std::vector<SetLine>& lines) {
        double sum = 0;
        for (const SetLine& line : lines)
            sum += line.endsParagraph ? 0 : std::pow(line.slot.w - line.width, 2);
        return sum;
    };
    const TextRoom open{[](Interval column, Interval /*band*/) { return std::vector{column}; }};
    const auto greedy = breakLines({proseOf(300)}, {}, 260);
    const auto even = breakLines({proseOf(300)}, {}, 260, &open);
    EXPECT_EQ(even.size(), greedy.size());
    EXPECT_LT(raggedness(even), raggedness(greedy));
}

TEST(LineBreaking, JustifiedLinesReachBothEdgesButForTheLast) {
    TextStyle style = topLeft();
    style.justify = true;
    const TextDrawing text({proseOf(120)}, style, {400, 600});
    for (const TextDrawing::Line& line : text.lines()) {
        if (!line.endsParagraph) {
            EXPECT_NEAR(line.shaped->width(), 400, 0.1);
        }
    }
    EXPECT_GT(text.lines().size(), 5U);
}

TEST(LineBreaking, ColumnsAreEquallyHigh) {
    const auto lines = breakLines({proseOf(200)}, {.columnGap = 2, .columns = 3}, 664);
    std::map<double, int> counts;
    for (const SetLine& line : lines)
        ++counts[line.slot.x];
    ASSERT_THAT(counts, testing::ElementsAre(testing::Key(0), testing::Key(232), testing::Key(464)));
    EXPECT_EQ(counts[0], counts[232]);
    EXPECT_THAT(counts[0] - counts[464], testing::AllOf(testing::Ge(0), testing::Le(2)));
}

TEST(LineBreaking, AListHangsFromItsMarkers) {
    const auto lines = breakLines({"• " + proseOf(20) + "\n" + proseOf(20)}, {.lists = true}, 200);
    EXPECT_EQ(lines[0].slot.x, 0);
    EXPECT_NEAR(lines[1].slot.x, textWidth("• x", {}) - textWidth("x", {}), 0.5);
    EXPECT_EQ(lines.back().slot.x, 0);
}

RichText emphasised() {
    RichText text;
    text.append(proseOf(12) + ' ', {});
    text.append("bold and large", Properties({{"fontWeight", 800}, {"sizeFactor", 1.6}}));
    text.append(" red italics ", Properties({{"italic", true}, {"color", "#cc0000"}}));
    text.append("a link", Properties({{"link", "https://example.org/?a=1&b=\"2\""}}));
    text.append(" no link ", Properties({{"link", "javascript:alert(1)"}}));
    text.append(proseOf(20, 2), {});
    return text;
}

TEST(RichTextDrawing, TheExportMatchesTheCanvasAndLinksOnlySafely) {
    for (const bool justify : {false, true}) {
        TextStyle style = topLeft();
        style.justify = justify;
        Page page;
        page.size = {420, 260};
        const QImage blank = renderPage(page, 1);
        page.items.push_back(
            {"text", std::make_shared<TextDrawing>(emphasised(), style, page.size), {Box::of(page.size)}});
        const QImage canvas = renderPage(page, 1);
        const QByteArray svg = pageToSvg(page, true);
        EXPECT_LT(shareDiffering(canvas, renderMarkup(svg, canvas.size())),
                  shareDiffering(canvas, blank) / 4);
        EXPECT_THAT(svg.toStdString(),
                    testing::HasSubstr(R"(href="https://example.org/?a=1&amp;b=&quot;2&quot;")"));
        EXPECT_FALSE(svg.contains("javascript"));
    }
}

TEST(RichTextDrawing, AClickOnTheCaretFindsItsLetter) {
    const TextDrawing text(emphasised(), topLeft(), {300, 400});
    for (int index = 0; index <= text.text().text.size(); ++index)
        EXPECT_EQ(indexAt(text, caretAt(text, index).centre()), index);
}

} // namespace
} // namespace inlay::test
