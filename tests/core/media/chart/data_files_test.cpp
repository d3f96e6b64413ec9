#include "core/media/chart/datum.h"
#include "tests/core/media/chart/chart_fixture.h"

#include <QFile>

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

using testing::HasSubstr;

constexpr const char* zebraTable = "k,v\nzebra,3\n";

QJsonObject barsFrom(const QString& url) {
    QJsonObject spec = barsWith();
    spec.insert("data", QJsonObject{{"url", url}});
    return spec;
}

class ChartDataTest : public ChartFixture {
protected:
    bool shows(const Chart& chart, const char* label) {
        return markupOf(*draw(chart).drawing).contains(label);
    }
};

TEST_F(ChartDataTest, AnInlineChartReadsThroughARelativeLink) {
    scratch.write("doc/data/a.csv", zebraTable);
    EXPECT_TRUE(shows({barsFrom("data/a.csv")}, "zebra"));
    EXPECT_EQ(used.keys(), QStringList{"data/a.csv"});
}

TEST_F(ChartDataTest, TheChartsFolderComesBeforeTheDocuments) {
    scratch.write("doc/a.csv", "k,v\nyak,3\n");
    const Chart chart{.spec = barsFrom("a.csv"), .path = scratch.write("charts/a.vl.json", "{}")};
    EXPECT_TRUE(shows(chart, "yak"));
    scratch.write("charts/a.csv", zebraTable);
    EXPECT_TRUE(shows(chart, "zebra"));
}

TEST_F(ChartDataTest, AWebAddressIsLookedUpByFileName) {
    const QJsonObject spec =
        barsWith(R"({"data": {"url": "https://example.invalid/v2/a.csv?raw=1", "format": {"type": "csv"}}})");
    EXPECT_THAT(refusal(spec), HasSubstr(R"(never uses the network; put "a.csv")"));
    scratch.write("doc/tables/2024/a.csv", zebraTable);
    EXPECT_TRUE(shows({spec}, "zebra"));
}

TEST_F(ChartDataTest, SavedCopiesStandInForMissingFiles) {
    document.copies.insert("tables/a.csv", zebraTable);
    EXPECT_TRUE(shows({barsFrom("tables/a.csv")}, "zebra"));
    EXPECT_TRUE(shows({barsFrom("https://example.invalid/a.csv")}, "zebra"));
}

TEST_F(ChartDataTest, RefusesFilesOutsideItsFolders) {
    scratch.write("doc/a.csv", zebraTable);
    const QString outside = scratch.write("private.csv", zebraTable);
    ASSERT_TRUE(QFile::link(outside, document.folder + "/link.csv"));
    for (const QString& url : QStringList{"../private.csv", outside, "file://" + outside, "link.csv"})
        EXPECT_THAT(refusal(barsFrom(url)), HasSubstr("only files in its own or its document's folder"));
}

TEST_F(ChartDataTest, NamesAMissingOrBrokenFile) {
    EXPECT_EQ(refusal(barsFrom("gone.csv")), "bad.vl.json: gone.csv: there is no such data file");
    scratch.write("doc/cut.json", R"([{"k": )");
    EXPECT_THAT(refusal(barsFrom("cut.json")), HasSubstr("bad.vl.json: cannot read the data in cut.json"));
}

TEST_F(ChartDataTest, ReadsTablesAsSpreadsheetsSaveThem) {
    scratch.write("doc/mark.csv", "\xEF\xBB\xBFk,v\r\ncaf\xC3\xA9,3\r\n");
    scratch.write("doc/latin.tsv", "k\tv\ncaf\xE9\t3\n");
    EXPECT_TRUE(shows({barsFrom("mark.csv")}, "café"));
    EXPECT_TRUE(shows({barsFrom("latin.tsv")}, "café"));
}

TEST_F(ChartDataTest, EmbedsAnImageMarksPicture) {
    scratch.write("doc/dot.svg",
                  R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle r="1"/></svg>)");
    EXPECT_TRUE(shows({barsWith(R"({"mark": {"type": "image", "url": "dot.svg", "width": 9, "height": 9}})")},
                      "data:image/svg"));
}

TEST_F(ChartDataTest, ADrawingLocatesInTheDataThatItShows) {
    scratch.write("doc/a.csv", zebraTable);
    const DrawingPtr drawing = draw({barsFrom("a.csv")}).drawing;
    scratch.write("doc/a.csv", "k,v\nyak,3\n");
    EXPECT_TRUE(locateDatum(*drawing, "datum.k == 'zebra'"));
}

TEST_F(ChartDataTest, AChartThatIsOnlyACopyOpensNoFolder) {
    const QString table = scratch.write("private/a.csv", zebraTable);
    const Chart chart{.spec = barsFrom("a.csv"), .path = scratch.path("private/made-up.vl.json")};
    EXPECT_THAT(errorOf([&] { draw(chart); }), HasSubstr("only files in its own or its document's folder"));
    document.copies.insert(table, "k,v\nyak,3\n");
    EXPECT_TRUE(shows(chart, "yak"));
    EXPECT_TRUE(used.isEmpty());
}

TEST_F(ChartDataTest, WarnsOfAColumnThatTheTableLacks) {
    scratch.write("doc/a.csv", "name,v\nzebra,3\n");
    EXPECT_THAT(draw({barsFrom("a.csv")}).warnings.join('\n').toStdString(),
                HasSubstr(R"(a.csv: there is no column "k")"));
}

} // namespace
} // namespace inlay::test
