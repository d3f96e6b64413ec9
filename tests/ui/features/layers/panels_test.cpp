#include "tests/ui/hand_test.h"

#include <QListView>
#include <QTreeView>

namespace inlay::test {
namespace {

using testing::ElementsAre;

class Panels : public HandTest {
protected:
    QTreeView& tree() const { return control<QTreeView>("Layers"); }
    QRect row(const QString& text) const { return rowIn(tree(), text); }
};

TEST_F(Panels, TheTreeSelectsAndRenames) {
    clickOn(*tree().viewport(), row("b").center());
    EXPECT_THAT(selection(), ElementsAre("b"));
    doubleClickOn(*tree().viewport(), row("c").center());
    type("<b>Tile</b>");
    press("Return");
    waitUntil([this] { return node("c").has(field::name); }, "it is renamed");
    EXPECT_EQ(node("c").get(field::name), "<b>Tile</b>");
    click(centreOf("a"));
    press("F2");
    type("Sun");
    press("Esc");
    EXPECT_FALSE(node("a").has(field::name));
}

TEST_F(Panels, TheTreeHidesAndLocks) {
    const auto fromEnd = [this](const QString& text, int distance) {
        return QPoint(row(text).right() - distance, row(text).center().y());
    };
    clickOn(*tree().viewport(), fromEnd("a", 16));
    clickOn(*tree().viewport(), fromEnd("b", 40));
    settle();
    keepPicture("layers");
    EXPECT_FALSE(session().page().findLeaf("a"));
    EXPECT_TRUE(node("b").get(field::locked));
    clickOn(*tree().viewport(), fromEnd("a", 16));
    settle();
    EXPECT_TRUE(session().page().findLeaf("a"));
}

TEST_F(Panels, DraggingRowsReordersAndRegroupsWithoutMovingAnything) {
    dragOn(*tree().viewport(), row("a").center(), row("c").center() + QPoint(0, 10));
    EXPECT_THAT(childrenOf("page"), ElementsAre("b", "c", "a", "title"));
    clickAll({"b", "c"});
    command("Ctrl+G");
    dragOn(*tree().viewport(), row("a").center(), row("Group").center());
    settle();
    EXPECT_THAT(childrenOf("group"), ElementsAre("b", "c", "a"));
    EXPECT_THAT(boxOf("a"), IsWithin(1e-9, Box{60, 60, 100, 100}));
    dragOn(*tree().viewport(), row("Group").center(), row("c").center());
    EXPECT_THAT(childrenOf("page"), ElementsAre("group", "title"));
}

TEST_F(Panels, TheHistoryGoesBackToAnyStep) {
    press("Ctrl+H");
    drag(centreOf("a"), {400, 300});
    command("Ctrl+D");
    command("Del");
    auto& history = control<QListView>("History");
    clickOn(*history.viewport(), rowIn(history, "Duplicate").center());
    EXPECT_THAT(childrenOf("page"), ElementsAre("a", "a-2", "b", "c", "title"));
    clickOn(*history.viewport(), rowIn(history, "Start").center());
    settle();
    EXPECT_EQ(boxOf("a"), (Box{60, 60, 100, 100}));
    EXPECT_FALSE(window().isWindowModified());
}

} // namespace
} // namespace inlay::test
