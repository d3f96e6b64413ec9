#include "tests/app/program.h"
#include "tests/support/plates.h"

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

using testing::HasSubstr;

class PackVerb : public testing::Test {
protected:
    Outcome pack(const QStringList& flags) {
        return runInlay(scratch, QStringList{"pack", "art", "--size", "600x400", "-o", "plate.json"} + flags);
    }

    Scratch scratch;
    QStringList ids = plates::writePictures(scratch, "art", 12);
};

TEST_F(PackVerb, NamesAndSkipsAnUnreadableFileInAFolder) {
    scratch.write("art/torn.svg", "<svg");
    scratch.write("art/.hidden.svg", "<svg");
    const Outcome outcome = pack({});
    EXPECT_EQ(outcome.exitCode, 0);
    EXPECT_THAT(outcome.err, HasSubstr("torn.svg"));
    EXPECT_THAT(outcome.err, testing::Not(HasSubstr("hidden")));
    EXPECT_EQ(placedItems(scratch, "plate.json").size(), ids.size());
    EXPECT_EQ(pack({"art/torn.svg"}).exitCode, 1);
}

TEST_F(PackVerb, HoldsAPinAndPrintsTheOrder) {
    const Outcome outcome = pack({"--pin", "p3=200,150"});
    EXPECT_THAT(outcome.err, HasSubstr("ordered by similarity, since a rule takes 3 pins"));
    const QJsonObject item = placedItems(scratch, "plate.json")["p3"];
    EXPECT_NEAR(item["x"].toDouble() + item["w"].toDouble() / 2, 200, 0.001);
    EXPECT_NEAR(item["y"].toDouble() + item["h"].toDouble() / 2, 150, 0.001);
}

TEST_F(PackVerb, SaysWhatIsWrongWithAFlag) {
    const std::vector<std::tuple<QStringList, int, const char*>> cases{
        {{"--pin", "dodo=5,5"}, 1, "\"dodo\""},
        {{"--pin", "p1"}, 2, "ID=X,Y"},
        {{"--pin", "p1=5000,5"}, 1, "\"p1\""},
        {{"--fill", "2"}, 2, "--fill"},
        {{"--order", "size"}, 2, "FEATURE:DIRECTION"},
        {{"--order", "size:up", "--order", "hue:outward"}, 2, "do not go together"},
        {{"--size-by", "mass"}, 1, "\"mass\""},
        {{"--shape", "gone.svg"}, 1, "gone.svg"},
        {{"--data", "gone.csv"}, 1, "gone.csv"},
    };
    for (const auto& [flags, exitCode, words] : cases) {
        const Outcome outcome = pack(flags);
        EXPECT_EQ(outcome.exitCode, exitCode) << words;
        EXPECT_THAT(outcome.err, HasSubstr(words));
    }
}

} // namespace
} // namespace inlay::test
