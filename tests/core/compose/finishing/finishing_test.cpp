#include "core/compose/finishing/finishing.h"

#include "core/document/fields/common.h"
#include "core/document/fields/leaf.h"
#include "core/document/style/shipped_styles.h"
#include "core/export/pdf.h"
#include "core/export/svg.h"
#include "core/media/shapes/shapes.h"
#include "tests/core/compose/poster_fixture.h"

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

using testing::HasSubstr;

class Finishing : public PosterFixture {};

TEST_F(Finishing, AnArrowStopsShortOfTheInkThatItHoldsAndFollowsIt) {
    open(R"({"layout": "free", "children": [{"id": "a", "source": "disc.svg", "frame": [50, 50, 200, 200]},
        {"id": "b", "source": "disc.svg"}, {"id": "arrow", "draw": "arrow", "startAt": "a", "endAt": "b"}]})");
    for (const Vec2 corner : {Vec2{500, 400}, Vec2{100, 500}}) {
        node("b").set(field::frame, {corner.x, corner.y, 100, 100});
        run();
        const auto [from, to] = endsOfLine(item("arrow").pose);
        EXPECT_NEAR(length(from - Vec2{150, 150}), 100 + 7, 2);
        EXPECT_NEAR(length(to - corner - Vec2{50, 50}), 50 + 7, 2);
    }
}

TEST_F(Finishing, ABackdropRunsToTheEdgeTakesNoRoomAndFollowsItsTitleToAPhone) {
    open(R"({"padding": 40, "children": [{"id": "title", "text": "Title", "color": "white", "fontSize": 40},
        {"id": "disc", "source": "disc.svg", "weight": 4},
        {"id": "band", "draw": "rectangle", "background": "navy", "backdrop": true, "pageShare": [0, 0, 1, 0.22]}]})");
    EXPECT_EQ(item("title").pose.box.h, 124);
    for (const char* device : {"", "phone"}) {
        const Page& page = run(device);
        const Box band = page.items.front().pose.box;
        EXPECT_EQ(faults(), "");
        EXPECT_EQ(band.origin(), Vec2{});
        EXPECT_NEAR(band.w, page.size.w, 1e-6);
        EXPECT_TRUE(holds(band, extentOf(item("title"))));
        EXPECT_FALSE(band.intersects(item("disc").pose.box));
    }
}

TEST_F(Finishing, APictureCoversItsBackdropWithoutStretching) {
    const Page& page =
        open(R"({"children": [{"id": "disc", "source": "disc.svg", "backdrop": true}]})", {400, 200});
    EXPECT_LT(length(item("disc").pose.box.pointAt({1, 1}) - Vec2{400, 200}), 1e-6);
    EXPECT_EQ(renderPage(page, 1).pixelColor(40, 2), QColor("teal"));
    EXPECT_EQ(renderPage(page, 1).pixelColor(10, 2), QColor("white"));
}

TEST_F(Finishing, ReportsFaintTextByWhatReallyLiesUnderIt) {
    open(R"({"layout": "free", "children": [{"source": "disc.svg", "frame": [0, 0, 600, 600]},
        {"id": "on-ink", "text": "White", "color": "white", "frame": [250, 280, 100, 40]},
        {"id": "in-corner", "text": "White", "color": "white", "frame": [0, 0, 100, 40]},
        {"id": "one-word", "text": "Dark and pale", "spans": [{"from": 9, "to": 13, "color": "#eee"}], "frame": [650, 0, 200, 40]}]})");
    EXPECT_THAT(faults(),
                HasSubstr(R"("in-corner" is hard to read: its contrast with what lies under it is 1:1)"));
    EXPECT_THAT(faults(), HasSubstr(R"("one-word" is hard to read)"));
    EXPECT_THAT(faults(), testing::Not(HasSubstr("on-ink")));
}

TEST_F(Finishing, ReportsTextThatOverflowsOrIsSplit) {
    open(R"({"layout": "free", "children": [{"id": "tight", "text": "PROSE", "frame": [0, 250, 400, 100]},
        {"id": "split", "text": "PROSE", "flowAround": true, "grows": true, "frame": [450, 0, 440, 100]},
        {"draw": "rectangle", "frame": [440, 100, 460, 100]}]})");
    EXPECT_THAT(faults(), HasSubstr(R"("tight" overflows its box)"));
    EXPECT_THAT(faults(), HasSubstr(R"("split" is split in two)"));
    EXPECT_THAT(faults(), testing::Not(HasSubstr(R"("split" overflows)")));
}

TEST_F(Finishing, OnlySafeLinksReachAPdfAndTheRestAreReported) {
    open(R"x({"text": "safe unsafe", "spans": [{"from": 0, "to": 4, "link": "https://example.org/it's(1)"},
        {"from": 5, "to": 11, "link": "file:///etc/hosts"}]})x");
    EXPECT_THAT(faults(), HasSubstr("file:///etc/hosts\" is left out"));
    const QByteArray pdf = sceneToPdf(frame.scene, {});
    EXPECT_TRUE(pdf.contains("https://example.org/it%27s"));
    EXPECT_FALSE(pdf.contains("/etc/hosts"));
}

TEST_F(Finishing, AChartFollowsTheThemeWhereItChoosesNothingItself) {
    open(R"({"children": [{"source": {"mark": "bar", "config": {"axis": {"titleColor": "#ff00ff"}},
        "data": {"values": [{"k": "a", "n": 1}]}, "encoding": {"x": {"field": "k"}, "y": {"field": "n", "type": "quantitative"}}}}]})");
    const HouseStyle& style = shippedHouseStyles().back();
    adoptHouseStyle(document, style);
    const QByteArray svg = pageToSvg(run(), false);
    for (const QString& value : {style.color("data1").name(), style.color("ink").name(),
                                 style.get(field::bodyFont), QString("#ff00ff")})
        EXPECT_TRUE(svg.contains(value.toUtf8())) << value.toStdString();
}

} // namespace
} // namespace inlay::test
