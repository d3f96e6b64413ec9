#include "tests/ui/hand_test.h"

namespace inlay::test {
namespace {

using testing::ElementsAre;

class Arranging : public HandTest {};

TEST_F(Arranging, AlignsSeveralToEachOtherAndOneToThePage) {
    clickAll({"a", "b", "c"});
    clickButton("Align Bottom");
    settle();
    EXPECT_EQ(boxOf("a").bottom(), 240);
    EXPECT_EQ(boxOf("b").bottom(), 240);
    command("Alt+Shift+H");
    EXPECT_EQ(boxOf("b").x, 310);
    click(centreOf("title"));
    command("Alt+Shift+C");
    EXPECT_EQ(centreOf("title").x, 400);
}

TEST_F(Arranging, AlignsAndDistributesByInk) {
    clickAll({"a", "title"});
    clickButton("Ink");
    command("Alt+Shift+L");
    EXPECT_NEAR(extentOf(*session().page().findLeaf("title")).x, 60, 1.5);

    clickAll({"a", "b", "c"});
    command("Alt+Shift+H");
    // The discs are 60 px apart in height, so they would touch with their centres 80 px apart in width.
    EXPECT_NEAR(centreOf("b").x - centreOf("a").x - 80, boxOf("c").x - boxOf("b").right(), 3);
}

TEST_F(Arranging, AGroupMovesAsOneUntilItIsEntered) {
    clickAll({"a", "b"});
    command("Ctrl+G");
    EXPECT_THAT(childrenOf("page"), ElementsAre("group", "c", "title"));
    EXPECT_EQ(boxOf("b"), (Box{220, 120, 100, 100}));
    press("Esc");
    click(centreOf("b"));
    command("Shift+Down");
    EXPECT_EQ(boxOf("a").y, 70);

    doubleClick(centreOf("b"));
    EXPECT_THAT(selection(), ElementsAre("b"));
    command("Shift+Right");
    EXPECT_EQ(boxOf("a").x, 60);
    EXPECT_EQ(node("group").get(field::frame), (Box{60, 70, 270, 160}));
    press("Esc");
    EXPECT_THAT(selection(), ElementsAre("group"));
}

TEST_F(Arranging, UngroupingKeepsTheSizeAndTurnOfTheGroup) {
    clickAll({"a", "title"});
    command("Ctrl+G");
    drag({300, 520}, {180, 290}, Qt::ControlModifier);
    enter("Rotation", "30");
    click(centreOf("a"));
    const Pose seen = session().page().findLeaf("title")->pose;
    const Box letters = extentOf(*session().page().findLeaf("title"));
    EXPECT_NEAR(seen.box.w, 100, pixel);
    command("Ctrl+Shift+G");
    EXPECT_THAT(selection(), ElementsAre("a", "title"));
    EXPECT_THAT(boxOf("title"), IsWithin(1e-6, seen.box));
    EXPECT_THAT(extentOf(*session().page().findLeaf("title")), IsWithin(1, letters));
}

TEST_F(Arranging, Restacks) {
    click(centreOf("a"));
    press("Ctrl+]");
    EXPECT_THAT(childrenOf("page"), ElementsAre("b", "a", "c", "title"));
    press("Ctrl+Shift+]");
    EXPECT_THAT(childrenOf("page"), ElementsAre("b", "c", "title", "a"));
}

TEST_F(Arranging, FreezingKeepsEverythingAsItIsSeen) {
    command("3");
    for (const char* fit : {"Page", "Crop"}) {
        clickButton(fit);
        settle();
        const Page seen = session().page();
        clickButton("Free");
        settle();
        EXPECT_EQ(session().page().size, seen.size) << fit;
        for (const Item& item : seen.items)
            EXPECT_THAT(extentOf(*session().page().findLeaf(item.id)), IsWithin(1.5, extentOf(item))) << fit;
        command("Ctrl+Z");
    }
}

TEST_F(Arranging, WhatWasPlacedByHandStaysUntilItIsReleased) {
    command("3");
    const Vec2 placed{120, 400};
    drag(centreOf("a"), placed, Qt::ControlModifier);
    command("R");
    EXPECT_LT(length(centreOf("a") - placed), pixel);
    command("U");
    EXPECT_GT(length(centreOf("a") - placed), 30);

    const Box before = boxOf("a");
    command("Ctrl+L");
    command("R");
    EXPECT_THAT(boxOf("a"), IsWithin(0.01, before));
}

} // namespace
} // namespace inlay::test
