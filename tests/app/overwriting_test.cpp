#include "tests/app/program.h"
#include "tests/support/fixtures.h"

#include <QFile>

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

using testing::HasSubstr;

class Overwriting : public testing::Test {
protected:
    Overwriting() {
        scratch.write("art.svg", svgOf(R"(<circle cx="50" cy="50" r="40"/>)"));
        scratch.write("page.inlay", R"({"inlay": 1, "root": {"children": [{"source": "art.svg"}]}})");
    }

    void expectRefused(const QStringList& arguments, const QString& kept, const char* cause) const {
        const QByteArray before = scratch.read(kept);
        const Outcome outcome = runInlay(scratch, arguments);
        EXPECT_EQ(outcome.exitCode, 1);
        EXPECT_THAT(outcome.err, HasSubstr(cause));
        EXPECT_EQ(scratch.read(kept), before);
    }

    Scratch scratch;
};

TEST_F(Overwriting, AnInputIsNeverReplacedUnderAnyName) {
    scratch.write("tree.json", R"({"name": "all", "children": [{"name": "a", "value": 1}]})");
    scratch.write("grid.json", R"({"flow": "vertical", "children": [{"text": "a"}]})");
    ASSERT_TRUE(QFile::link(scratch.path("art.svg"), scratch.path("alias.svg")));
    expectRefused({"treemap", "tree.json", "-o", "./tree.json"}, "tree.json", "made from this file");
    expectRefused({"compact", "grid.json", "-o", "grid.json"}, "grid.json", "made from this file");
    expectRefused({"split", "art.svg", "-o", "art.svg"}, "art.svg", "art.svg: ");
    expectRefused({"export", "page.inlay", "-o", "first.png", "-o", "alias.svg"}, "art.svg",
                  "made from this file");
    EXPECT_FALSE(QFile::exists(scratch.path("first.png")));
}

TEST_F(Overwriting, ADocumentMayBeSavedOverItselfAlsoWithLinksOnly) {
    EXPECT_EQ(runInlay(scratch, {"compact", "page.inlay", "-o", "page.inlay"}).exitCode, 0);
    EXPECT_TRUE(scratch.read("page.inlay").contains("circle"));
    EXPECT_EQ(runInlay(scratch, {"export", "page.inlay", "--links-only", "-o", "page.inlay"}).exitCode, 0);
    EXPECT_FALSE(scratch.read("page.inlay").contains("circle"));
}

TEST_F(Overwriting, ALaterPageReplacesAFileOnlyIfTheFirstPageDoes) {
    scratch.write("many.json", R"({"flow": "horizontal", "children": [)" +
                                   QByteArray(R"({"placeholder": "map"},)").repeated(15) +
                                   R"({"placeholder": "bar"}]})");
    scratch.write("out-2.png", "somebody's work");
    const QStringList retarget{"retarget", "many.json", "--device", "300x300", "-o", "out.png"};
    expectRefused(retarget, "out-2.png", "out-2.png: a later page would replace");
    scratch.write("out.png", "an earlier export");
    EXPECT_EQ(runInlay(scratch, retarget).exitCode, 0);
}

TEST(ChartHelper, NamesAMemoryLimitThatKeepsItFromStarting) {
    const Scratch scratch;
    scratch.write("a.vl.json",
                  R"({"data": {"values": [{"a": 1}]}, "mark": "bar", "encoding": {"x": {"field": "a"}}})");
    QProcess shell;
    shell.setWorkingDirectory(scratch.path());
    shell.start("sh",
                {"-c", R"(ulimit -v 2048000 && exec "$0" export a.vl.json -o a.svg)", helperPath("inlay")});
    shell.waitForFinished(-1);
    // Newer engines make do with what they get.
    if (shell.exitCode() == 0)
        EXPECT_TRUE(scratch.read("a.svg").contains("role-mark"));
    else
        EXPECT_THAT(shell.readAllStandardError().toStdString(),
                    HasSubstr("memory is limited to 2000 MB (ulimit -v)"));
}

} // namespace
} // namespace inlay::test
