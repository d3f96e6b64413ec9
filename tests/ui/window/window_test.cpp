#include "core/document/document_file.h"
#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/format.h"
#include "tests/ui/editor_test.h"

#include <QListWidget>

namespace inlay::test {
namespace {

class Window : public EditorTest {
protected:
    /// Discs "a", "b" and "c" in a row.
    void openDiscs(const QByteArray& layout) {
        writePicture("disc.svg");
        openPage({900, 600}, R"({"id": "page", "flow": "horizontal", "gap": 150, "layout": ")" + layout +
                                 R"(", "children": [{"id": "a", "source": "disc.svg"},
            {"id": "b", "source": "disc.svg"}, {"id": "c", "source": "disc.svg"}]})");
    }

    double gapBetweenDiscs(const QString& first, const QString& second) const {
        return length(boxOf(first).centre() - boxOf(second).centre()) - boxOf(first).w;
    }
};

TEST_F(Window, NudgesSavesAndUndoesAsSoonAsItOpens) {
    openPage({800, 600}, R"({"layout": "free", "children": [
        {"id": "a", "placeholder": "bar", "frame": [100, 100, 200, 200]}]})");
    EXPECT_THAT(window().windowTitle().toStdString(), testing::HasSubstr("poster"));
    const auto savedLeft = [this] {
        command("Ctrl+S");
        return loadDocument(scratch.path("poster.inlay")).root.children[0].get(field::frame).x;
    };
    press("Ctrl+A");
    press("Right");
    press("Shift+Right");
    EXPECT_EQ(savedLeft(), 111);
    press("Ctrl+Z");
    EXPECT_EQ(savedLeft(), 100);
}

TEST_F(Window, GoesBetweenGridAndContentInOneClick) {
    openDiscs("grid");
    EXPECT_NEAR(gapBetweenDiscs("a", "b"), 150, 0.01);
    const Box inGrid = boxOf("a");
    clickButton("Content");
    settle();
    EXPECT_EQ(document().root.get(field::fit), Fit::Fill);
    EXPECT_GT(boxOf("a").w, inGrid.w * 1.2);
    clickButton("None");
    settle();
    EXPECT_NEAR(gapBetweenDiscs("a", "b"), 16, 4);
    enter("Margin", "40");
    settle();
    EXPECT_NEAR(gapBetweenDiscs("a", "b"), 40, 4);
    chooseFromMenu("layout.grid");
    settle();
    EXPECT_NEAR(gapBetweenDiscs("a", "b"), 150, 0.01);
}

TEST_F(Window, PausesStepsAndResetsTheLayout) {
    openDiscs("grid");
    session().edit("Keep sizes", [](Document& document) { document.root.set(field::fit, Fit::None); });
    settle();
    press("P");
    command("3");
    EXPECT_NEAR(gapBetweenDiscs("a", "b"), 150, 0.01);
    press(".");
    waitUntil([this] { return gapBetweenDiscs("a", "b") < 150; }, "a step is taken");
    EXPECT_FALSE(session().settled());
    command("P");
    EXPECT_NEAR(gapBetweenDiscs("a", "b"), 16, 4);
    press("P");
    command("R");
    EXPECT_NEAR(gapBetweenDiscs("a", "b"), 150, 0.01);
}

TEST_F(Window, ADraggedElementStaysAndPushesTheOthers) {
    openDiscs("content");
    const Vec2 target = boxOf("b").centre() + Vec2{-60, -40};
    drag(boxOf("a").centre(), target);
    EXPECT_LT(length(boxOf("a").centre() - target), 8);
    EXPECT_GE(gapBetweenDiscs("a", "b"), 15.5);
    EXPECT_TRUE(node("a").has(field::pin));
    EXPECT_EQ(session().history().count(), 1);
}

TEST_F(Window, BuildsAGridByHand) {
    command("Ctrl+N");
    clickButton("Split Cell into Columns");
    settle();
    dropFiles({writePicture("left.svg")}, {300, 400});
    dropFiles({writePicture("right.svg")}, {900, 400});
    EXPECT_EQ(boxOf("left"), (Box{0, 100, 600, 600}));
    press("Esc");
    drag({600, 30}, {400, 30});
    EXPECT_NEAR(boxOf("left").w, 400, 2);
    drag(boxOf("left").centre(), boxOf("right").centre());
    EXPECT_LT(boxOf("right").x, boxOf("left").x);
}

TEST_F(Window, ListsABrokenFileAndKeepsWorking) {
    scratch.write("empty.png", "");
    openPage({800, 600}, R"({"children": [{"source": "empty.png"}, {"id": "title", "text": "Hello"}]})");
    auto& problems = control<QListWidget>("Problems");
    ASSERT_EQ(problems.count(), 1);
    EXPECT_THAT(problems.item(0)->text().toStdString(), testing::HasSubstr("empty.png"));
    clickOn(*problems.viewport(), problems.visualItemRect(problems.item(0)).center());
    EXPECT_EQ(session().selection(), QStringList{"empty"});
    EXPECT_FALSE(boxOf("title").empty());
}

TEST_F(Window, SavesANewPageUnderTheNameThatIsTyped) {
    command("Ctrl+N");
    command("B");
    answerFileDialog(scratch.path("first.inlay"));
    press("Ctrl+S");
    waitUntil([this] { return !editor().files.path().isEmpty(); }, "it is saved");
    EXPECT_EQ(loadDocument(scratch.path("first.inlay")).root.children.size(), 1);
}

} // namespace
} // namespace inlay::test
