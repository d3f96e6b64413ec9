#include "tests/app/program.h"

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

using testing::HasSubstr;

TEST(TreemapVerb, WritesOneItemForEachLeafInAnyLocale) {
    const Scratch scratch;
    scratch.write("t.csv", "City;Sales\r\n\"Z\"\"ürich\";1.500,0\r\nOslo;500\r\n");
    const Outcome outcome =
        runInlay(scratch, {"treemap", "t.csv", "--value", "sales", "--path", "city", "--size", "400x100",
                           "--padding", "0", "--level", "score=all,start=top-left", "-o", "t.json"});
    ASSERT_EQ(outcome.exitCode, 0) << outcome.err;
    const auto items = placedItems(scratch, "t.json");
    EXPECT_EQ(items["Z\"ürich"],
              (QJsonObject{{"id", "Z\"ürich"}, {"x", 100}, {"y", 0}, {"w", 300}, {"h", 100}}));
    EXPECT_EQ(items.size(), 2);
}

TEST(TreemapVerb, TellsBadInputFromBadUsage) {
    const Scratch scratch;
    scratch.write("t.csv", "city,sales\nOslo,5\nLima,-4\n");
    const Outcome negative = runInlay(scratch, {"treemap", "t.csv", "--value", "sales", "-o", "t.json"});
    EXPECT_EQ(negative.exitCode, 1);
    EXPECT_THAT(negative.err, HasSubstr(R"(t.csv: row 3, column "sales": "-4" is negative)"));
    EXPECT_THAT(runInlay(scratch, {"treemap", "t.csv", "--value", "costs", "-o", "t.json"}).err,
                HasSubstr(R"(it has "city", "sales")"));
    EXPECT_EQ(runInlay(scratch, {"treemap", "t.csv", "--level", "score=nicest", "-o", "t.json"}).exitCode, 2);
    EXPECT_FALSE(QFile::exists(scratch.path("t.json")));
}

TEST(UnitsVerb, FillsThePageAndNamesCategories) {
    const Scratch scratch;
    scratch.write("t.csv", "answer,share\nYes,75\nNo,25\n");
    ASSERT_EQ(runInlay(scratch, {"units", "t.csv", "--count", "4", "--size", "50x50", "--gap", "0.5,0.5",
                                 "-o", "u.json"})
                  .exitCode,
              0);
    EXPECT_EQ(
        placedItems(scratch, "u.json")["unit-4"],
        (QJsonObject{{"id", "unit-4"}, {"x", 30}, {"y", 30}, {"w", 20}, {"h", 20}, {"category", "No"}}));
    EXPECT_EQ(runInlay(scratch, {"units", "--count", "3000000", "-o", "u.json"}).exitCode, 1);
    EXPECT_EQ(runInlay(scratch, {"units", "--count", "5", "--gap", "-1,0", "-o", "u.json"}).exitCode, 2);
}

} // namespace
} // namespace inlay::test
