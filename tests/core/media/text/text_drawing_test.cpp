#include "core/media/text/text_drawing.h"

#include "core/export/svg.h"
#include "core/media/raster.h"
#include "core/scene/paint.h"
#include "tests/support/fixtures.h"

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

Page pageWithText(const QString& text, const TextStyle& style) {
    Page page;
    page.size = {260, 160};
    page.items.push_back({"text", drawText(text, style, page.size), {Box::of(page.size)}});
    return page;
}

} // namespace

TEST(Text, WrapsAtTheBoxUnlessToldNotTo) {
    const QString words = "one two three four five six seven eight";
    TextStyle style{.font = {.size = 20}};
    const Size wrapped = measureText({words}, style, 120);
    EXPECT_LE(wrapped.w, 120);
    EXPECT_GE(wrapped.h, 3 * 25);
    style.wrap = false;
    EXPECT_EQ(measureText({words}, style, 120), (Size{textWidth(words, style.font), 25}));
}

TEST(Text, AlignsInItsBox) {
    const auto extent = [](Align align, VerticalAlign vertical) {
        return drawText("Hello", {.align = align, .verticalAlign = vertical}, {400, 200})->extent();
    };
    EXPECT_LT(length(extent(Align::Left, VerticalAlign::Top).origin()), 8);
    EXPECT_LT(length(extent(Align::Center, VerticalAlign::Middle).centre() - Vec2{200, 100}), 2);
    EXPECT_NEAR(extent(Align::Right, VerticalAlign::Bottom).right(), 400, 2);
    EXPECT_NEAR(extent(Align::Right, VerticalAlign::Bottom).bottom(), 200, 6);
}

TEST(Text, TheExportMatchesTheCanvasInEveryScript) {
    for (const char* text :
         {"Six ways to  breathe, in two lines", "שש דרכים לנשום בבוקר ובערב!",
          "ست طرق للتنفس في الصباح والمساء", "呼吸の六つの方法、朝と夜に行う", "साँस लेने के छह तरीके"}) {
        for (const Align align : {Align::Left, Align::Center, Align::Right}) {
            const Page page = pageWithText(text, {.font = {.size = 26, .weight = 700}, .align = align});
            const QImage canvas = renderPage(page, 1);
            const double inked = shareDiffering(canvas, renderPage(pageWithText("", {}), 1));
            EXPECT_GT(inked, 0.02) << text;
            EXPECT_LT(shareDiffering(canvas, renderMarkup(pageToSvg(page, true), canvas.size())), inked / 4)
                << text << ", alignment " << static_cast<int>(align);
        }
    }
}

TEST(Text, MarkupStaysText) {
    const QByteArray svg = pageToSvg(pageWithText("R&D <b>\x01", {.font = {.family = "\"><script>"}}), true);
    EXPECT_THAT(svg.toStdString(), testing::HasSubstr("R&amp;D &lt;b&gt;<"));
    EXPECT_FALSE(svg.contains("<script"));
    EXPECT_NO_THROW(renderMarkup(svg, {10, 10}));
}

TEST(Text, ItsInkLeavesNoRoomBetweenLines) {
    const DrawingPtr drawing =
        drawText("above\n\nbelow", {.font = {.size = 20}, .lineHeight = 2}, {200, 200});
    const QImage ink =
        rasterize({0, 0, 200, 200}, {200, 200}, [&](cairo_t* context) { drawing->paintInk(context); });
    EXPECT_EQ(qAlpha(ink.pixel(100, 100)), 255);
    EXPECT_EQ(qAlpha(ink.pixel(20, 100)), 0);
}

} // namespace inlay::test
