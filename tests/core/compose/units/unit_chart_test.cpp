#include "core/export/svg.h"
#include "core/scene/paint.h"
#include "tests/support/fixtures.h"
#include "tests/support/leaves.h"

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

using testing::HasSubstr;
using Counts = std::map<std::string, int>;

class UnitChart : public testing::Test {
protected:
    UnitChart() { scratch.write("votes.csv", "party,votes\nA,250\nB,140\nA,100\nC,10\n"); }

    Frame units(const QByteArray& fields) const {
        return composeAfresh(
            documentOf(scratch, {500, 300}, R"({"layout": "units", "table": "votes.csv", )" + fields + '}'));
    }

    Counts counts(const QByteArray& fields) const {
        Counts found;
        for (const PlacedLeaf& unit : leavesIn(units(fields)))
            ++found[unit.category.toStdString()];
        return found;
    }

    Scratch scratch;
};

TEST_F(UnitChart, CountsRowsAmountsOrShares) {
    EXPECT_EQ(counts(R"("value": "")"), (Counts{{"A", 2}, {"B", 1}, {"C", 1}}));
    EXPECT_EQ(counts(R"("unitAmount": 10)"), (Counts{{"A", 35}, {"B", 14}, {"C", 1}}));
    EXPECT_EQ(counts(R"("count": 50, "sideBySide": true)"), (Counts{{"A", 35}, {"B", 14}, {"C", 1}}));
    EXPECT_EQ(counts(R"("unitAmount": 100, "partUnit": true)"), (Counts{{"A", 4}, {"B", 2}, {"C", 1}}));
}

TEST_F(UnitChart, SaysWhatItLeavesOutOrRefuses) {
    EXPECT_THAT(messagesIn(units(R"("unitAmount": 100)")), HasSubstr(R"("C" is too small to get a unit)"));
    EXPECT_THAT(messagesIn(units(R"("unitAmount": 1e-6)")),
                HasSubstr("more than the limit of 2000000 units"));
    scratch.write("votes.csv", "party,votes\nA,0\nB,0\n");
    EXPECT_THAT(messagesIn(units(R"("value": "votes")")), HasSubstr("votes.csv: its amounts add up to 0"));
}

TEST_F(UnitChart, DefinesItsIconOnceAndExportsWhatItPaints) {
    scratch.write("icon.svg", svgOf(R"(<path d="M50 0L100 100H0z" fill="red"/>)"));
    for (const char* tint : {"true", "false"}) {
        const Page page = units(R"("icon": "icon.svg", "unitAmount": 40, "partUnit": true, "legend": true,
                                   "unitName": "votes", "tint": )" +
                                QByteArray(tint))
                              .scene.pages.front();
        EXPECT_LT(shareDiffering(renderMarkup(pageToSvg(page, true), {500, 300}), renderPage(page, 1, true)),
                  0.015);
        EXPECT_THAT(pageToSvg(page, true).toStdString(), HasSubstr("= 40 votes"));
        EXPECT_EQ(pageToSvg(page, true).count("M50 0L100 100H0z"), 1);
    }
}

TEST_F(UnitChart, TakesPartInAContentLayoutByItsInk) {
    // Seven units leave all but the top of their last column free.
    scratch.write("disc.svg", svgOf(R"(<circle cx="50" cy="50" r="20"/>)"));
    const Frame frame =
        composeAfresh(documentOf(scratch, {700, 500}, R"({"layout": "content", "margin": 10, "children": [
        {"id": "dots", "layout": "units", "count": 7, "unitGap": [0, 0], "frame": [0, 0, 300, 300], "locked": true, "central": true},
        {"source": "disc.svg", "frame": [500, 180, 100, 100]}]})"));
    EXPECT_LT(boxOf(frame, "disc").centre().x, 300);
    EXPECT_GE(boxOf(frame, "disc").centre().x, 229);
}

} // namespace
} // namespace inlay::test
