#include "core/document/fields/data.h"
#include "core/document/fields/leaf.h"
#include "core/document/fields/table.h"
#include "core/document/fields/treemap.h"
#include "core/import/graphic.h"
#include "tests/support/fixtures.h"
#include "tests/support/leaves.h"

#include <gtest/gtest.h>

namespace inlay::test {
namespace {

Document afterDropping(const QStringList& paths) {
    MediaLibrary media;
    Document document = blankDocument();
    addNewcomers(document, readDropped(paths, media), {});
    return document;
}

TEST(Drop, ATableBecomesATreemapOfSensibleColumnsUnderItsTitle) {
    const Scratch scratch;
    const Document document = afterDropping({scratch.write("cities.csv", "Big cities,,,,\n"
                                                                         "id,city,year,age,people,country\n"
                                                                         "1,Oslo,2020,41,700000,Norway\n"
                                                                         "2,Bergen,2020,39,290000,Norway\n"
                                                                         "3,Rome,2020,46,2800000,Italy\n")});
    const Node& treemap = *findNode(document.root, "cities");
    EXPECT_EQ(treemap.get(field::layout), Layout::Treemap);
    EXPECT_EQ(treemap.get(field::value), "people");
    EXPECT_EQ(treemap.get(field::path), QStringList({"country", "city"}));
    EXPECT_EQ(document.root.children.front().get(field::text), "Big cities");
    EXPECT_TRUE(leavesIn(composeAfresh(document)).contains("cities/Norway/Oslo"));
}

TEST(Drop, PastedPercentagesBecomeAHundredUnitsAndProseDoesNot) {
    Document document = blankDocument();
    addNewcomers(document, {readPastedCells("answer\tshare\nYes\t62%\nNo\t38%\n").value()}, {});
    EXPECT_EQ(leavesIn(composeAfresh(document)).size(), 100);
    EXPECT_FALSE(readPastedCells("First, a line.\nThen, another."));
}

TEST(Drop, AFolderOfManyPicturesBecomesAPackingThatTakesTheirTable) {
    const Scratch scratch;
    for (int i = 0; i < 12; ++i)
        scratch.write(QString("shells/%1.svg").arg(i), svgOf(R"(<circle cx="50" cy="50" r="50"/>)"));
    const QString table = scratch.write("weights.csv", "id,grams\n1,5\n");
    const Document document = afterDropping({scratch.path("shells"), table});
    EXPECT_EQ(document.root.get(field::layout), Layout::Pack);
    EXPECT_EQ(document.root.children.size(), 12);
    EXPECT_EQ(document.root.get(field::table), table);
}

} // namespace
} // namespace inlay::test
