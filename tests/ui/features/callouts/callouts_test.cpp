#include "tests/ui/hand_test.h"

#include "core/document/fields/callout.h"
#include "core/document/fields/content.h"
#include "core/document/fields/leaf.h"
#include "tests/support/leaves.h"

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

class CalloutTool : public HandTest {
protected:
    void addCallout(Vec2 point, const QString& text) const {
        press("C");
        click(point);
        type(text);
        command("Esc");
    }

    bool hasLeader() const {
        return std::ranges::count(session().page().items, Item::Role::Leader, &Item::role) == 1;
    }
};

TEST_F(CalloutTool, ClickTypeAndDragEitherEnd) {
    addCallout(boxOf("c").pointAt({0.25, 0.75}), "A corner");
    EXPECT_EQ(node("callout").get(field::text), "A corner");
    EXPECT_LT(length(node("callout").get(field::anchorPoint) - Vec2{0.25, 0.75}), 0.02);
    EXPECT_FALSE(boxOf("callout").intersects(boxOf("c")));

    drag(centreOf("callout"), {500, 380});
    EXPECT_LT(length(centreOf("callout") - Vec2{500, 380}), 10);
    EXPECT_TRUE(hasLeader());
    const Vec2 put = centreOf("callout");
    drag(boxOf("c").pointAt({0.25, 0.75}), centreOf("b"));
    EXPECT_EQ(node("callout").get(field::anchor), "b");
    EXPECT_LT(length(centreOf("callout") - put), 0.1);

    clickButton("Places itself");
    settle();
    EXPECT_LT(length(centreOf("callout") - centreOf("b")), 130);
}

TEST_F(CalloutTool, TheLeaderStaysThroughEveryLayout) {
    addCallout(centreOf("c"), "Square");
    command("Esc");
    for (const char* key : {"3", "1", "2", "4", "1"}) {
        command(key);
        EXPECT_TRUE(hasLeader()) << key;
        EXPECT_FALSE(boxOf("callout").intersects(boxOf("c").grown(-1))) << key;
    }
}

TEST_F(CalloutTool, OneThatIsCopiedWithItsPicturePointsAtTheCopy) {
    addCallout(centreOf("c"), "Square");
    click(centreOf("c") + Vec2{0, 40}, Qt::ShiftModifier);
    command("Ctrl+C");
    command("Ctrl+V");
    EXPECT_EQ(node("callout-2").get(field::anchor), "c-2");
    EXPECT_FALSE(boxOf("callout-2").intersects(boxOf("callout")));
}

TEST_F(CalloutTool, CutAndPasteBringsBackWhatHeldOnToAPicture) {
    addCallout(centreOf("c"), "Square");
    press("A");
    drag(centreOf("b"), centreOf("c"));
    const QString arrow = selection().front();
    click(centreOf("c") + Vec2{0, 40});
    command("Ctrl+X");
    EXPECT_FALSE(hasLeader());
    command("Ctrl+V");
    EXPECT_EQ(node("callout").get(field::anchor), "c");
    EXPECT_TRUE(hasLeader());
    EXPECT_NE(session().page().findLeaf(arrow), nullptr);
}

TEST_F(CalloutTool, AClickBesideAPicturesInkPointsAtTheInk) {
    addCallout(boxOf("b").pointAt({0.04, 0.04}), "Disc");
    EXPECT_LE(length(node("callout").get(field::anchorPoint) - Vec2{0.5, 0.5}), 0.5);
    EXPECT_THAT(session().frame()->scene.problems, testing::IsEmpty());
}

TEST_F(CalloutTool, AClickBetweenATreemapsCellsHoldsOnToTheNearer) {
    scratch.write("sizes.csv", "name,size\nBig,9\nSmall,3\n");
    openPage(
        {900, 500},
        R"({"children": [{"id": "cells", "layout": "treemap", "table": "sizes.csv", "cellPadding": 12}]})");
    const Box small = leavesIn(*session().frame()).value("cells/Small").box;
    ASSERT_GT(small.x - leavesIn(*session().frame()).value("cells/Big").box.right(), 8);
    addCallout({small.x - 2.5, small.centre().y}, "A cell");
    EXPECT_EQ(node("callout").get(field::anchorPart), "cells/Small");
}

TEST_F(CalloutTool, HoldsOnToAChartsMarkAndATreemapsCell) {
    scratch.write("sizes.csv", "name,size\nBig,9\nSmall,3\n");
    openPage(
        {900, 500},
        R"({"flow": "horizontal", "gap": 40, "children": [{"id": "cells", "layout": "treemap", "table": "sizes.csv"},
        {"id": "chart", "source": {"mark": "bar", "data": {"values": [{"k": "only", "n": 4}]},
         "encoding": {"x": {"field": "k"}, "y": {"field": "n", "type": "quantitative"}}}}]})");
    addCallout(centreOf("chart"), "A bar");
    EXPECT_EQ(node("callout").get(field::anchorDatum), R"(datum["k"] == "only")");
    addCallout(leavesIn(*session().frame()).value("cells/Small").box.centre(), "A cell");
    EXPECT_EQ(node("callout-2").get(field::anchorPart), "cells/Small");
}

} // namespace
} // namespace inlay::test
