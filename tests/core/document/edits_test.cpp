#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/format.h"
#include "core/document/grouping.h"
#include "core/document/stacking.h"

#include <QJsonDocument>

#include <gmock/gmock.h>

namespace inlay {
namespace {

/// Ids, with a row in square brackets and any other group in round ones.
std::string shapeOf(const Node& node) {
    if (node.children.empty())
        return node.isGroup() ? "_" : node.id.toStdString();
    std::string inner;
    for (const Node& child : node.children)
        inner += (inner.empty() ? "" : " ") + shapeOf(child);
    return node.get(field::flow) == Flow::Horizontal ? '[' + inner + ']' : '(' + inner + ')';
}

class TreeEdits : public testing::Test {
protected:
    /// (a [b c] d)
    Node root = nodeFromJson(QJsonDocument::fromJson(R"({"id": "page", "children": [
        {"id": "a", "text": "a"},
        {"id": "row", "flow": "horizontal", "weight": 2, "children": [
            {"id": "b", "text": "b", "anchor": "c"}, {"id": "c", "text": "c"}]},
        {"id": "d", "text": "d"}]})")
                                 .object(),
                             "tree");
    const SeenPoses seenPoses{{"a", {{{0, 0, 200, 50}}}},
                              {"b", {{{0, 50, 100, 100}}}},
                              {"c", {{{100, 50, 100, 100}}}},
                              {"d", {{{0, 150, 200, 50}}}}};

    const Node& node(const QString& id) const { return *findNode(root, id); }
};

TEST_F(TreeEdits, SplittingHalvesOneCellAndRemovingJoinsItAgain) {
    const QString half = splitCell(root, "b", Flow::Vertical);
    EXPECT_EQ(shapeOf(root), "(a [(b _) c] d)");
    removeNodes(root, {half});
    EXPECT_EQ(shapeOf(root), "(a [b c] d)");
}

TEST_F(TreeEdits, RemovingTidiesTheRowAndDropsAnchorsToWhatIsGone) {
    removeNodes(root, {"c"});
    EXPECT_EQ(shapeOf(root), "(a b d)");
    EXPECT_EQ(node("b").get(field::weight), 2);
    EXPECT_FALSE(node("b").has(field::anchor));
}

TEST_F(TreeEdits, MovingToACellSwapsOrSplitsAndKeepsAnchors) {
    moveToCell(root, "a", "c", CellPart::Middle);
    EXPECT_EQ(shapeOf(root), "(c [b a] d)");
    moveToCell(root, "c", "d", CellPart::Left);
    EXPECT_EQ(shapeOf(root), "([b a] [c d])");
    EXPECT_EQ(node("b").get(field::anchor), QString("c"));
}

TEST_F(TreeEdits, AFrozenGridIsFoundAgainInItsFrames) {
    changeLayout(root, "page", Layout::Free, seenPoses);
    EXPECT_EQ(shapeOf(root), "(a b c d)");
    EXPECT_EQ(node("c").get(field::frame), (Box{100, 50, 100, 100}));
    changeLayout(root, "page", Layout::Grid, {});
    EXPECT_EQ(shapeOf(root), "(a [b c] d)");
}

TEST_F(TreeEdits, GroupingCellsKeepsTheirOrderAndUngroupingTheirRoom) {
    const QString group =
        groupNodes(root, {"d", "row"}, {{"row", {{{0, 50, 200, 100}}}}, {"d", seenPoses["d"]}});
    EXPECT_EQ(shapeOf(root), "(a ([b c] d))");
    EXPECT_TRUE(node(group).get(field::together));
    EXPECT_EQ(ungroup(root, group, seenPoses), (QStringList{"b", "c", "d"}));
    EXPECT_EQ(shapeOf(root), "(a [b c] d)");
    EXPECT_DOUBLE_EQ(node("row").get(field::weight), 2);
}

TEST_F(TreeEdits, NothingMovesIntoItself) {
    const Node before = root;
    moveIntoGroup(root, {"a", "row"}, "row", 0, seenPoses);
    EXPECT_TRUE(root == before);
    moveIntoGroup(root, {"d", "a"}, "row", 1, seenPoses);
    EXPECT_EQ(shapeOf(root), "([b a d c])");
}

TEST_F(TreeEdits, ACopyIsAnchoredToItsOwnCopies) {
    EXPECT_EQ(duplicateNodes(root, {"row", "b"}, {}), QStringList{"row-2"});
    EXPECT_EQ(shapeOf(root), "(a [b c] [b-2 c-2] d)");
    EXPECT_EQ(node("b-2").get(field::anchor), QString("c-2"));
    EXPECT_EQ(duplicateNodes(root, {"b-2"}, {}), QStringList{"b-3"});
}

TEST_F(TreeEdits, RestackingKeepsTheOrderAmongThoseThatMove) {
    restack(root, {"row", "d"}, Restack::Backward);
    EXPECT_EQ(shapeOf(root), "([b c] d a)");
    restack(root, {"row", "d"}, Restack::Backward);
    EXPECT_EQ(shapeOf(root), "([b c] d a)");
    restack(root, {"row", "d"}, Restack::ToFront);
    EXPECT_EQ(shapeOf(root), "(a [b c] d)");
}

TEST_F(TreeEdits, ATreemapOutlivesItsLastPicture) {
    findNode(root, "row")->set(field::layout, Layout::Treemap);
    removeNodes(root, {"b", "c"});
    EXPECT_EQ(shapeOf(root), "(a _ d)");
}

TEST_F(TreeEdits, ALeafAtTheRootCanBeSplit) {
    root = Node(node("a"));
    splitCell(root, "a", Flow::Horizontal);
    EXPECT_THAT(shapeOf(root), testing::HasSubstr("[a _]"));
}

} // namespace
} // namespace inlay
