#include "tests/app/program.h"
#include "tests/support/fixtures.h"

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

class SplitVerb : public testing::Test {
protected:
    SplitVerb() {
        scratch.write("poster.svg", R"(<svg width="127mm" height="127mm" viewBox="0 0 480 480">
            <g><rect width="480" height="480" fill="ivory"/><circle r="200" fill="pink"/></g>
            <g id="Sun"><circle cx="60" cy="240" r="50"/></g><g id="Moon"><circle cx="420" cy="240" r="50"/></g></svg>)");
    }

    double distanceAfter(const QStringList& options) const {
        const Outcome outcome =
            runInlay(scratch, QStringList{"split", "poster.svg", "-o", "a.json", "-o", "a.svg"} + options);
        EXPECT_EQ(outcome.exitCode, 0) << outcome.err;
        const auto items = placedItems(scratch, "a.json");
        EXPECT_NEAR(items["background"]["w"].toDouble(), 480, 0.01);
        return items["moon"]["x"].toDouble() - items["sun"]["x"].toDouble();
    }

    Scratch scratch;
};

} // namespace

TEST_F(SplitVerb, KeepsThePiecesInPlaceAndThePagesSizeOnPaper) {
    EXPECT_NEAR(distanceAfter({}), 360, 0.5);
    EXPECT_THAT(scratch.read("a.svg").toStdString(), testing::HasSubstr(R"(width="127mm" height="127mm")"));
}

TEST_F(SplitVerb, ClosesThePiecesUpOverTheirBackdrop) {
    EXPECT_LT(distanceAfter({"--layout", "content"}), 130);
}

TEST_F(SplitVerb, RefusesWhatItCannotDo) {
    EXPECT_EQ(runInlay(scratch, {"split", "poster.svg", "--by", "colour", "-o", "a.svg"}).exitCode, 2);
    EXPECT_EQ(runInlay(scratch, {"split", "poster.svg", "--layout", "treemap", "-o", "a.svg"}).exitCode, 2);
    scratch.write("dot.svg", svgOf(R"(<circle cx="50" cy="50" r="9"/>)"));
    const Outcome outcome = runInlay(scratch, {"split", "dot.svg", "-o", "a.svg"});
    EXPECT_EQ(outcome.exitCode, 1);
    EXPECT_THAT(outcome.err, testing::HasSubstr("dot.svg: it is all one piece"));
}

} // namespace inlay::test
