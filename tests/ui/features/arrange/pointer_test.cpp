#include "core/document/fields/leaf.h"
#include "core/document/guides.h"
#include "tests/ui/hand_test.h"

#include <QApplication>
#include <QMenu>

namespace inlay::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

class Selecting : public HandTest {};

TEST_F(Selecting, ByClickAndShiftClick) {
    clickAll({"a", "c"});
    EXPECT_THAT(selection(), ElementsAre("a", "c"));
    click(centreOf("a"), Qt::ShiftModifier);
    EXPECT_THAT(selection(), ElementsAre("c"));
    click({450, 400});
    EXPECT_THAT(selection(), IsEmpty());
}

TEST_F(Selecting, ByRubberBand) {
    drag({20, 20}, {240, 260});
    EXPECT_THAT(selection(), ElementsAre("a", "b"));
    EXPECT_EQ(session().history().count(), 0);
}

TEST_F(Selecting, ByKeyboard) {
    click(centreOf("title"));
    press("Tab");
    EXPECT_THAT(selection(), ElementsAre("a"));
    press("Esc");
    EXPECT_THAT(selection(), IsEmpty());
}

TEST_F(Selecting, ALockedElementStaysAndLetsABandStartOnIt) {
    click(centreOf("c"));
    command("Ctrl+L");
    drag(centreOf("c"), centreOf("b"));
    EXPECT_EQ(boxOf("c"), (Box{560, 80, 160, 160}));
    EXPECT_THAT(selection(), ElementsAre("b"));
}

TEST_F(Selecting, ARightClickOffersWhatSuitsTheElement) {
    clickOn(canvas(), canvas().viewport().toView(centreOf("b")).toPoint(), {}, Qt::RightButton);
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    ASSERT_TRUE(menu);
    EXPECT_FALSE(menu->actions().contains(editor().actions.find("arrange.ungroup")));
    clickOn(*menu, menu->actionGeometry(editor().actions.find("edit.delete")).center());
    EXPECT_THAT(childrenOf("page"), ElementsAre("a", "c", "title"));
}

class Handles : public HandTest {};

TEST_F(Handles, AWholeDragIsOneStepAndEscapeTakesItBack) {
    drag(centreOf("a"), centreOf("a") + Vec2{20, 250}, Qt::ShiftModifier | Qt::ControlModifier);
    EXPECT_THAT(boxOf("a"), IsWithin(pixel, Box{60, 310, 100, 100}));
    EXPECT_EQ(boxOf("a").x, 60);
    mouseDown(centreOf("b"));
    mouseMove({400, 400});
    press("Esc");
    mouseUp({400, 400});
    settle();
    EXPECT_EQ(boxOf("b"), (Box{220, 120, 100, 100}));
    EXPECT_EQ(session().history().count(), 1);
}

TEST_F(Handles, APictureKeepsItsProportionsAndItsOppositeCorner) {
    click(centreOf("a"));
    drag({160, 160}, {230, 190}, Qt::ControlModifier);
    EXPECT_THAT(boxOf("a"), IsWithin(pixel, Box{60, 60, 150, 150}));
    EXPECT_NEAR(boxOf("a").x, 60, 1e-9);
}

TEST_F(Handles, TextGrowsByACornerAndWrapsByASide) {
    click(centreOf("title"));
    drag({300, 480}, {350, 480}, Qt::ControlModifier);
    EXPECT_THAT(boxOf("title"), IsWithin(pixel, Box{100, 440, 250, 80}));
    EXPECT_EQ(node("title").get(field::fontSize), 40);
    drag({350, 520}, {475, 560}, Qt::ControlModifier);
    EXPECT_NEAR(node("title").get(field::fontSize), 60, 1);
}

TEST_F(Handles, SeveralResizeAndTurnAsOne) {
    clickAll({"a", "b"});
    drag({320, 220}, {580, 380}, Qt::ControlModifier);
    EXPECT_THAT(boxOf("b"), IsWithin(pixel, Box{380, 180, 200, 200}));
    const double knob = 380 + 24 / canvas().viewport().zoom;
    drag({320, knob}, {20, 222}, Qt::ShiftModifier);
    EXPECT_EQ(node("a").get(field::rotation), 90);
    EXPECT_THAT(boxOf("b"), IsWithin(2 * pixel, Box{160, 280, 200, 200}));
}

TEST_F(Handles, ResizeAnElementOfAContentLayout) {
    command("2");
    command("3");
    const Box before = boxOf("b");
    click(before.centre());
    drag(before.pointAt({1, 1}), before.pointAt({0.75, 0.75}));
    EXPECT_NEAR(boxOf("b").w, before.w / 2, 2 * pixel);
    EXPECT_FALSE(node("b").has(field::pin));
}

class Snapping : public HandTest {};

TEST_F(Snapping, ToThePageAndToOtherElements) {
    drag(centreOf("a"), {403, 353});
    EXPECT_EQ(boxOf("a"), (Box{350, 300, 100, 100}));
    drag(centreOf("a"), {613, 420});
    EXPECT_EQ(boxOf("a").x, 560);
}

TEST_F(Snapping, ToAGuideFromTheRuler) {
    const auto rulerAndPage = [this](double x) {
        return QPoint(qRound(canvas().viewport().toView(Vec2{x, 0}).x()), 300);
    };
    dragOn(canvas(), {8, 300}, rulerAndPage(480));
    const auto guides = guidesOf(document().page);
    ASSERT_EQ(guides.size(), 1);
    EXPECT_NEAR(guides[0].position, 480, pixel);
    drag(centreOf("a"), {533, 380});
    EXPECT_EQ(boxOf("a").x, guides[0].position);
    press("Esc");
    dragOn(canvas(), rulerAndPage(480), {8, 300});
    EXPECT_THAT(guidesOf(document().page), IsEmpty());
}

TEST_F(Snapping, ToInkAtTheMarginsDistance) {
    // On the diagonal the boxes overlap, and only the inks are apart.
    const Vec2 target = centreOf("b") + Vec2{0.8, 0.6} * 122;
    mouseDown(centreOf("a"));
    mouseMove(target);
    waitUntil([this] { return !editor().jobs.busy(); }, "the inks are traced");
    mouseMove(target + Vec2{2, 0});
    keepPicture("ink-snap");
    mouseUp(target);
    settle();
    const double gap = length(centreOf("a") - centreOf("b")) - 100;
    EXPECT_GE(gap, 16);
    EXPECT_LT(gap, 19.5);
}

class Typing : public HandTest {};

TEST_F(Typing, EditsTextInPlaceAsOneStep) {
    doubleClick(centreOf("title"));
    type("Pt 1");
    press("Return");
    type("breathe");
    settle();
    keepPicture("text-in-place");
    command("Esc");
    EXPECT_EQ(node("title").get(field::text), "Pt 1\nbreathe");
    EXPECT_FALSE(shows("Text on the page"));
    command("Ctrl+Z");
    EXPECT_EQ(node("title").get(field::text), "Hello");
}

TEST_F(Typing, ANewTextTakesKeysAtOnceAndGoesIfLeftEmpty) {
    press("T");
    type("Tb3");
    settle();
    click({450, 550});
    EXPECT_EQ(node("text").get(field::text), "Tb3");
    doubleClick(centreOf("title"));
    press("Backspace");
    command("Esc");
    EXPECT_THAT(childrenOf("page"), ElementsAre("a", "b", "c", "text"));
}

} // namespace
} // namespace inlay::test
