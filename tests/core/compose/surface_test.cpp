#include "core/compose/surface.h"

#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/fields/group.h"
#include "core/document/fields/leaf.h"
#include "core/export/svg.h"
#include "tests/core/compose/poster_fixture.h"

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

class Surfaces : public PosterFixture {};

TEST_F(Surfaces, APanelGrowsWithItsTextAndKeepsItsPadding) {
    open(R"({"layout": "free", "children": [
        {"id": "note", "text": "PROSE", "background": "wheat", "padding": 20, "frame": [10, 10, 400, 50]},
        {"id": "box", "background": "wheat", "padding": 20, "gap": 10, "frame": [450, 10, 400, 50], "children": [
            {"id": "head", "text": "Head", "fontSize": 40}, {"id": "body", "text": "PROSE"}]}]})");
    EXPECT_EQ(faults(), "");
    const Box note = item("note", Item::Role::Panel).pose.box;
    EXPECT_EQ(note.origin(), (Vec2{10, 10}));
    EXPECT_TRUE(holds(note.grown(-19), extentOf(item("note"))));
    EXPECT_NEAR(item("box", Item::Role::Panel).pose.box.h, note.h + 50 + 10, 1e-6);
    EXPECT_NEAR(item("body").pose.box.y, item("head").pose.box.bottom() + 10, 1e-6);
}

TEST_F(Surfaces, APanelStaysWholeInEveryFitAndOnAPhone) {
    open(R"({"layout": "content", "flow": "horizontal", "padding": 30, "children": [{"source": "disc.svg"},
        {"id": "box", "background": "navy", "padding": 20, "children": [
            {"id": "head", "text": "Head", "fontSize": 30}, {"id": "rule", "draw": "line", "stroke": "white"},
            {"id": "body", "text": "Some words that need a few lines when the panel is narrow."}]}]})");
    for (const auto& [fit, device] :
         {std::pair(Fit::None, ""), std::pair(Fit::Fill, ""), std::pair(Fit::Fill, "phone")}) {
        document.root.set(field::fit, fit);
        run(device);
        EXPECT_EQ(faults(), "");
        const Box panel = item("box", Item::Role::Panel).pose.box;
        for (const char* id : {"head", "rule", "body"})
            EXPECT_TRUE(holds(panel.grown(-19), extentOf(item(id)))) << id << ' ' << device;
        EXPECT_FALSE(extentOf(item("head")).intersects(extentOf(item("body"))));
    }
}

TEST_F(Surfaces, ShapesTakePartInEveryLayout) {
    open(
        R"({"children": [{"id": "a", "draw": "rectangle"}, {"id": "b", "draw": "ellipse"}, {"id": "c", "draw": "line"},
        {"id": "d", "draw": "arrow"}, {"id": "e", "text": "Note", "background": "wheat"}]})");
    for (const Layout layout : {Layout::Grid, Layout::Content, Layout::Pack}) {
        document.root.set(field::layout, layout);
        for (const char* device : {"", "phone"}) {
            const Page& page = run(device);
            EXPECT_EQ(faults(), "") << static_cast<int>(layout) << device;
            for (const char* id : {"a", "b", "c", "d", "e"})
                EXPECT_TRUE(holds(Box::of(page.size).grown(1), extentOf(item(id)))) << id << device;
        }
    }
}

TEST_F(Surfaces, TheSvgShowsWhatTheCanvasDoes) {
    scratch.write(
        "flag.svg",
        svgOf(R"(<rect width="30" height="100"/><rect x="30" width="70" height="40" fill="gold"/>)"));
    const Page& page = open(R"({"layout": "free", "children": [
        {"draw": "rectangle", "background": "red", "gradientTo": "blue", "gradientAngle": 90, "stroke": "black",
         "strokeWidth": 8, "dash": "dashed", "cornerRadius": 20, "frame": [0, 0, 200, 100]},
        {"draw": "ellipse", "background": "black", "opacity": 0.5, "frame": [200, 0, 200, 100]},
        {"draw": "arrow", "strokeWidth": 6, "dash": "dotted", "startMark": "ring", "frame": [20, 140, 160, 12], "rotation": 10},
        {"source": "flag.svg", "crop": [0, 0, 0.6, 0.6], "flipAcross": true, "tintColor": "#0000ff", "frame": [250, 100, 100, 100]}]})",
                            {400, 200});
    const QImage canvas = renderPage(page, 1);
    EXPECT_GT(canvas.pixelColor(20, 50).red(), 200);
    EXPECT_GT(canvas.pixelColor(180, 50).blue(), 200);
    EXPECT_NEAR(canvas.pixelColor(300, 50).red(), 128, 2);
    EXPECT_EQ(canvas.pixelColor(340, 190), QColor(Qt::blue));
    EXPECT_EQ(canvas.pixelColor(260, 190), QColor(Qt::white));
    EXPECT_LT(shareDiffering(canvas, renderMarkup(pageToSvg(page, true), canvas.size())), 0.002);
}

} // namespace
} // namespace inlay::test
