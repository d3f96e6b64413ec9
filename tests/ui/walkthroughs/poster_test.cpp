#include "core/document/fields/common.h"
#include "core/document/fields/leaf.h"
#include "tests/ui/walkthroughs/walkthrough.h"

namespace inlay::test {
namespace {

constexpr auto agesChart = R"({"title": "Breaths a minute at rest, roughly",
    "data": {"values": [{"age": "Newborn", "rate": 44}, {"age": "Toddler", "rate": 30},
                        {"age": "Child", "rate": 22}, {"age": "Adult", "rate": 15}]},
    "mark": {"type": "bar", "color": "#b23a55", "cornerRadiusEnd": 3},
    "encoding": {"x": {"field": "age", "sort": null, "axis": {"labelAngle": 0, "title": null},
                       "scale": {"paddingInner": 0.4}},
                 "y": {"field": "rate", "type": "quantitative", "axis": {"grid": false, "title": null}}},
    "config": {"view": {"stroke": null}}})";

constexpr auto airChart = R"({"title": "What we breathe in",
    "data": {"values": [{"gas": "Nitrogen", "share": 78}, {"gas": "Oxygen", "share": 21},
                        {"gas": "Other", "share": 1}]},
    "mark": {"type": "arc", "innerRadius": 50},
    "encoding": {"theta": {"field": "share", "type": "quantitative"},
                 "color": {"field": "gas", "title": null, "legend": {"orient": "bottom"},
                           "scale": {"range": ["#f0cdb8", "#b23a55", "#14696e"]}}}})";

constexpr auto volumesChart = R"({"title": "Litres of air, roughly",
    "data": {"values": [{"what": "Full lungs", "litres": 6}, {"what": "Deepest breath", "litres": 4.6},
                        {"what": "Always left", "litres": 1.2}, {"what": "Quiet breath", "litres": 0.5}]},
    "mark": {"type": "bar", "color": "#14696e", "cornerRadiusEnd": 3},
    "encoding": {"y": {"field": "what", "sort": null, "axis": {"title": null}, "scale": {"paddingInner": 0.4}},
                 "x": {"field": "litres", "type": "quantitative", "axis": {"grid": false, "title": null}}},
    "config": {"view": {"stroke": null}}})";

class PosterWalkthrough : public Walkthrough {
protected:
    Box cellOf(const QString& id) const { return session().region(id)->pose.box; }

    void moveToEdge(const QString& id, const QString& neighbour, Vec2 share) const {
        drag(cellOf(id).centre(), cellOf(neighbour).pointAt(share));
    }

    void moveDivider(const QString& left, const QString& right, double x) const {
        drag({(cellOf(left).right() + cellOf(right).x) / 2, 300}, {x, 300});
    }
};

TEST_F(PosterWalkthrough, FromABlankPageToAPdf) {
    clickButton("New page");
    settle();
    keepPicture("poster-blank");

    dropFiles({scratch.write("ages.vl.json", agesChart), dataPath("samples/lungs/lungs.svg"),
               scratch.write("air.vl.json", airChart), dataPath("samples/lungs/pattern.vl.json"),
               scratch.write("volumes.vl.json", volumesChart)},
              {600, 400});
    expectNoProblems();
    keepPicture("poster-dropped");

    // The only picture leads, under a title.
    EXPECT_TRUE(fillsItsBox(document().root));
    EXPECT_GT(boxOf("lungs").area(), boxOf("ages").area() * 2);
    EXPECT_LT(boxOf("text").centre().y, boxOf("ages").y);
    doubleClick(boxOf("text").pointAt({0.1, 0.5}));
    press("Ctrl+A");
    type("How we breathe");
    command("Esc");
    EXPECT_EQ(node("text").get(field::text), "How we breathe");
    press("Esc");

    // The lungs get a column of their own in the middle.
    clickButton("Grid");
    settle();
    moveToEdge("ages", "lungs", {0.05, 0.5});
    moveToEdge("pattern", "lungs", {0.95, 0.5});
    moveToEdge("air", "ages", {0.5, 0.95});
    moveToEdge("volumes", "pattern", {0.5, 0.95});
    moveDivider("lungs", "pattern", 1000);
    moveDivider("ages", "lungs", 320);
    moveDivider("lungs", "pattern", 880);
    EXPECT_NEAR(cellOf("lungs").w, 536, 6);
    keepPicture("poster-grid");

    press("Esc");
    const Box inGrid = boxOf("lungs");
    clickButton("Content");
    settle();
    EXPECT_GT(boxOf("lungs").w, inGrid.w);
    EXPECT_NEAR(boxOf("ages").x, boxOf("text").x, 0.01);
    keepPicture("poster-closed");

    enter("Margin", "28");
    settle();
    click(boxOf("air").centre());
    const Box before = boxOf("air");
    drag(before.pointAt({1, 0}), before.pointAt({0.9, 0.15}));
    EXPECT_LT(boxOf("air").h, before.h * 0.9);
    drag(boxOf("air").centre(), boxOf("air").centre() + Vec2{-16, 24});
    EXPECT_TRUE(node("air").has(field::pin));
    expectNoProblems();
    keepPicture("poster-adjusted");

    EXPECT_TRUE(exportAs("PDF", "poster.pdf", "poster-export").startsWith("%PDF"));
}

} // namespace
} // namespace inlay::test
