#include "tests/ui/hand_test.h"

#include "core/document/fields/surface.h"
#include "core/document/floating.h"
#include "core/media/shapes/shapes.h"

#include "core/document/fields/typography.h"
#include <gmock/gmock.h>

namespace inlay::test {
namespace {

class Shapes : public HandTest {
protected:
    const Node& selected() const { return node(selection().value(0)); }
    std::array<Vec2, 2> ends() const { return endsOfLine(session().page().findLeaf(selected().id)->pose); }
};

TEST_F(Shapes, ARectangleIsDrawnByDraggingAndGoesUnderWhatItEncloses) {
    press("M");
    drag({80, 420}, {340, 540});
    EXPECT_THAT(boxOf("rectangle"), IsWithin(pixel, Box{80, 420, 260, 120}));
    EXPECT_EQ(childrenOf("page"), (QStringList{"a", "b", "c", "rectangle", "title"}));
    EXPECT_EQ(canvas().mode(), "");
    command("Ctrl+Z");
    EXPECT_EQ(childrenOf("page").size(), 4);
}

TEST_F(Shapes, EscapeLeavesTheToolWithoutDrawing) {
    press("O");
    EXPECT_TRUE(control<QAbstractButton>("Draw a shape").isChecked());
    command("Esc");
    EXPECT_FALSE(control<QAbstractButton>("Draw a shape").isChecked());
    drag({400, 300}, {500, 400});
    EXPECT_EQ(childrenOf("page").size(), 4);
}

TEST_F(Shapes, ALineSnapsLevelAndItsEndCanBeDragged) {
    press("L");
    drag({100, 350}, {500, 356});
    EXPECT_FALSE(selected().has(field::rotation));
    const Vec2 start = ends()[0];
    drag(ends()[1], {400, 550});
    EXPECT_LT(length(ends()[0] - start), 0.01);
    EXPECT_LT(length(ends()[1] - Vec2{400, 550}), pixel);
}

TEST_F(Shapes, AnArrowHoldsOnFollowsAndLetsGo) {
    press("A");
    drag(centreOf("b"), centreOf("c"));
    EXPECT_EQ(selected().get(field::startAt) + selected().get(field::endAt), "bc");
    drag(centreOf("c"), {640, 460});
    click((centreOf("b") + centreOf("c")) / 2);
    EXPECT_TRUE(boxOf("c").grown(10).contains(ends()[1]));
    drag(ends()[1], {500, 60});
    EXPECT_FALSE(selected().has(field::endAt));
    EXPECT_LT(length(ends()[1] - Vec2{500, 60}), pixel);
}

TEST_F(Shapes, AnArrowThroughATextIsReported) {
    drag(centreOf("title"), (centreOf("b") + centreOf("c")) / 2);
    press("A");
    drag(centreOf("b"), centreOf("c"));
    ASSERT_EQ(session().frame()->scene.problems.size(), 1U);
    EXPECT_TRUE(session().frame()->scene.problems[0].message.contains("runs through"));
}

TEST_F(Shapes, ADuplicateTakesTheTextThatFillsIt) {
    openPage({800, 600}, R"({"layout": "free", "children": [
        {"id": "oval", "draw": "ellipse", "background": "wheat", "frame": [100, 100, 300, 200]},
        {"id": "words", "text": "Inside", "inside": "oval"}]})");
    session().select({"oval"});
    command("Ctrl+D");
    EXPECT_EQ(node("words-2").get(field::inside), "oval-2");
}

TEST_F(Shapes, APanelFitsAPictureAndNotItsFrame) {
    openPage({800, 600}, R"({"layout": "free", "children": [
        {"id": "disc", "source": "disc.svg", "frame": [50, 200, 700, 100]}]})");
    click(centreOf("disc"));
    command("Ctrl+Alt+G");
    EXPECT_LT(selected().get(field::frame).w, 200);
    EXPECT_THAT(boxOf("disc"), IsWithin(1e-6, Box{350, 200, 100, 100}));
}

TEST_F(Shapes, APanelGrowsAroundItsContentsAndMovesAsOne) {
    clickAll({"a", "b"});
    const Box before = boxOf("a");
    command("Ctrl+Alt+G");
    EXPECT_THAT(boxOf("a"), IsWithin(1e-6, before));
    const Box panel = session().region(selected().id)->pose.box;
    EXPECT_LT(panel.x, before.x - 10);
    command("Esc");
    drag(panel.pointAt({0.95, 0.1}), panel.pointAt({0.95, 0.1}) + Vec2{0, 150}, Qt::NoModifier);
    EXPECT_NEAR(boxOf("a").y, before.y + 150, 10);
}

TEST_F(Shapes, ABackdropRunsToTheEdgesThatItIsNear) {
    press("M");
    drag({20, 20}, {780, 260});
    clickButton("Backdrop");
    settle();
    EXPECT_THAT(boxOf("rectangle"), IsWithin(pixel, Box{0, 0, 800, 260}));
    drag({400, 260}, {400, 330});
    EXPECT_THAT(boxOf("rectangle"), IsWithin(pixel, Box{0, 0, 800, 330}));
}

} // namespace
} // namespace inlay::test
