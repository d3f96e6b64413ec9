#include "tests/app/program.h"

#include <QFile>

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

using testing::HasSubstr;

class RetargetVerb : public testing::Test {
protected:
    RetargetVerb() {
        const QByteArray row =
            R"({"flow": "horizontal", "children": [{"placeholder": "bar"}, {"placeholder": "map"}, {"placeholder": "arc"}]})";
        scratch.write("board.inlay",
                      R"({"children": [)" + QByteArrayList(5, row).join(',') + R"(], "flow": "vertical"})");
    }

    Outcome retarget(const QString& arguments) const {
        return runInlay(scratch, ("retarget " + arguments).split(' '));
    }

    Scratch scratch;
};

} // namespace

TEST_F(RetargetVerb, WritesEveryPageAndSaysWhatItCosts) {
    const Outcome outcome = retarget("board.inlay --device 390x844 -o out.json -o out.svg");
    ASSERT_EQ(outcome.exitCode, 0) << outcome.err;
    EXPECT_THAT(outcome.err, HasSubstr("pages, cost "));
    EXPECT_FALSE(placedItems(scratch, "out.json", 1).isEmpty());
    EXPECT_THAT(scratch.read("out-2.svg").toStdString(), HasSubstr(R"(viewBox="0 0 390 844")"));
}

TEST_F(RetargetVerb, SavesTheDeviceWithItsSettings) {
    ASSERT_EQ(
        retarget("board.inlay --device tablet --landscape --gap 30 -o first.json -o saved.inlay").exitCode,
        0);
    ASSERT_EQ(retarget("saved.inlay --device tablet-landscape -o second.json").exitCode, 0);
    EXPECT_EQ(scratch.read("first.json"), scratch.read("second.json"));
    EXPECT_EQ(parseJsonObject(scratch.read("first.json"), "").value("pages")[0]["width"], 1024);
}

TEST_F(RetargetVerb, RefusesAnUnknownOrTinyDevice) {
    EXPECT_EQ(retarget("board.inlay -o out.json").exitCode, 2);
    const Outcome unknown = retarget("board.inlay --device toaster -o out.json");
    EXPECT_EQ(unknown.exitCode, 2);
    EXPECT_THAT(unknown.err, HasSubstr("phone, tablet"));
    const Outcome tiny = retarget("board.inlay --device 100x100 -o out.json");
    EXPECT_EQ(tiny.exitCode, 1);
    EXPECT_THAT(tiny.err, testing::AllOf(HasSubstr("board.inlay"), HasSubstr("too small")));
    EXPECT_FALSE(QFile::exists(scratch.path("out.json")));
}

} // namespace inlay::test
