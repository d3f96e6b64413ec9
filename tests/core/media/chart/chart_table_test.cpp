#include "core/document/fields/table.h"
#include "tests/core/media/chart/chart_fixture.h"

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

class ChartTableTest : public ChartFixture {
protected:
    LoadedChart salesFrom(const QByteArray& table, const Properties& reading = {}) {
        const QString name = QString("sales%1.csv").arg(++written_);
        scratch.write("doc/" + name, table);
        QJsonObject spec = jsonOf(R"({"mark": "point", "encoding": {"x": {"field": "day", "type": "temporal"},
            "y": {"field": "sales", "type": "quantitative"}, "color": {"field": "shop"}}})");
        spec["data"] = QJsonObject{{"url", name}};
        return draw({.spec = spec, .name = "sales", .reading = reading});
    }

private:
    int written_ = 0;
};

TEST_F(ChartTableTest, AMessyTableGivesTheSameChartAsACleanOne) {
    const LoadedChart clean =
        salesFrom("day,shop,sales\n2025-03-04,007,1234.5\n2025-03-25,\"A, \"\"B\"\"\",20\n");
    const LoadedChart messy = salesFrom("Spring sales;;\r\n\r\n Day ;SHOP;Sales\r\n04.03.2025;007;1.234,50 "
                                        "€\r\n25.03.2025;\"A, \"\"B\"\"\";20,00 €\r\n");
    EXPECT_TRUE(markupOf(*clean.drawing).contains("day: Mar 04, 2025; sales: 1234.5; shop: 007"));
    EXPECT_EQ(markupOf(*messy.drawing), markupOf(*clean.drawing));
}

TEST_F(ChartTableTest, AGuessIsToldAndCanBeOverruled) {
    const QByteArray table = "day,shop,sales\n03/04/2025,a,1\n05/04/2025,b,2\n";
    EXPECT_FALSE(salesFrom(table).warnings.isEmpty());
    Properties reading;
    for (const DateOrder order : {DateOrder::DayFirst, DateOrder::MonthFirst}) {
        reading.set(field::dateOrder, order);
        const LoadedChart chart = salesFrom(table, reading);
        EXPECT_TRUE(markupOf(*chart.drawing)
                        .contains(order == DateOrder::DayFirst ? "Apr 03, 2025" : "Mar 04, 2025"));
        EXPECT_TRUE(chart.warnings.isEmpty());
    }
}

TEST_F(ChartTableTest, AnEmptyCellIsNotZeroAndADayCountIsADate) {
    const LoadedChart chart = salesFrom("day,shop,sales\n45730,a,1\n45731,b,\n45732,c,n/a\n");
    EXPECT_EQ(markupOf(*chart.drawing).count("; sales: "), 1);
    EXPECT_TRUE(markupOf(*chart.drawing).contains("day: Mar 14, 2025; sales: 1"));
    EXPECT_THAT(chart.warnings.join('\n').toStdString(), testing::HasSubstr("a spreadsheet's dates"));
}

TEST_F(ChartTableTest, AWordAmongNumbersIsReportedWithItsPlace) {
    const LoadedChart chart =
        salesFrom("day,shop,sales\n2025-03-04,a,1\n2025-03-05,b,lots\n2025-03-06,c,3\n2025-03-07,d,4\n");
    EXPECT_THAT(chart.warnings.join('\n').toStdString(),
                testing::HasSubstr(R"(row 3, column "sales": "lots" is not a number)"));
}

} // namespace
} // namespace inlay::test
