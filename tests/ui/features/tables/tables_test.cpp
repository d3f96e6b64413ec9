#include "core/document/fields/group.h"
#include "core/document/fields/treemap.h"
#include "tests/support/leaves.h"
#include "tests/ui/editor_test.h"

#include <QTableView>

namespace inlay::test {
namespace {

class TablesInTheEditor : public EditorTest {
protected:
    void dropTable(const QByteArray& text) {
        openPage({900, 600}, R"({"children": []})");
        dropFiles({scratch.write("sales.csv", text)}, {450, 300});
        click({450, 300});
    }

    QMap<QString, PlacedLeaf> leaves() const { return leavesIn(*session().frame()); }
    QString previewed(int row, int column) const {
        return control<QTableView>("Table preview").model()->index(row, column).data().toString();
    }
};

TEST_F(TablesInTheEditor, ADroppedTableIsRestyledAndThenDrawnAsUnits) {
    dropTable("region,city,sales\nNorth,Oslo,30\nNorth,Bergen,10\nSouth,Rome,40\nSouth,Bari,25\n");
    keepPicture("table-dropped");
    EXPECT_EQ(session().selection(), QStringList{"sales"});
    const Box before = leaves()["sales/North/Oslo"].box;

    choose("Tiling", "Slice and dice");
    settle();
    EXPECT_NE(leaves()["sales/North/Oslo"].box, before);
    choose("Then by", "Nothing");
    settle();
    EXPECT_EQ(leaves().keys(), QStringList({"sales/North", "sales/South"}));

    chooseFromMenu("layout.units");
    settle();
    EXPECT_EQ(leaves().size(), 105);
    enter("Per unit", "5");
    settle();
    keepPicture("table-units");
    EXPECT_EQ(leaves().size(), 21);
}

TEST_F(TablesInTheEditor, TheUserDecidesHowAnAmbiguousNumberIsRead) {
    dropTable("city\tsales\nOslo\t1,234\nRome\t900\n");
    EXPECT_THAT(messagesIn(*session().frame()), testing::HasSubstr("was read as 1234"));
    EXPECT_EQ(previewed(0, 1), "1234");
    choose("Numbers", "1.234,5");
    settle();
    waitUntil([this] { return previewed(0, 1) == "1.234"; }, "the preview");
    EXPECT_EQ(messagesIn(*session().frame()), "");
}

TEST_F(TablesInTheEditor, TheTreemapButtonAsksForATableAndFollowsTheFile) {
    openPage({900, 600}, R"({"children": []})");
    answerFileDialog(scratch.write("sales.csv", "city,sales\nOslo,60\nRome,40\n"));
    chooseFromMenu("layout.treemap");
    settle();
    EXPECT_EQ(node("sales").get(field::layout), Layout::Treemap);
    scratch.write("sales.csv", "city,sales\nOslo,60\nRome,40\nLima,9\n");
    waitUntil([this] { return leaves().contains("sales/Lima"); }, "the new row");
}

} // namespace
} // namespace inlay::test
