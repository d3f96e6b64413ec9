#include "core/document/document_file.h"
#include "core/document/format.h"
#include "tests/app/program.h"
#include "tests/support/fixtures.h"

#include <QDir>

#include <gmock/gmock.h>

// What a saved document holds of the files that it links to.

namespace inlay::test {
namespace {

class Copies : public testing::Test {
protected:
    /// Whether it saves, or fails, without the secret.
    bool keepsSecret(const QByteArray& root) const {
        scratch.write("doc/a.inlay", R"({"inlay": 1, "root": )" + root + '}');
        const Document document = loadDocument(scratch.path("doc/a.inlay"));
        const QByteArray saved =
            savedBytesOf(withResults(document, composeAfresh(document)), scratch.path("doc/b.inlay"));
        return !saved.contains("hunter2");
    }

    void save(const QString& from, const QString& to) const {
        const Outcome outcome = runInlay(scratch, {"export", from, "-o", to});
        ASSERT_EQ(outcome.exitCode, 0) << outcome.err;
    }

    void replaceIn(const QString& name, const QByteArray& before, const QByteArray& after) const {
        ASSERT_TRUE(scratch.read(name).contains(before));
        scratch.write(name, scratch.read(name).replace(before, after));
    }

    const QByteArray chart =
        R"({"mark": "bar", "data": {"url": "a.csv"}, "encoding": {"x": {"field": "k"}}})";
    Scratch scratch;
};

TEST_F(Copies, AnInlineChartOpensInAnotherFolderWithoutItsData) {
    scratch.write("doc/a.csv", "k\nzebra\n");
    scratch.write("doc/a.inlay", R"({"inlay": 1, "root": {"children": [{"source": )" + chart + "}]}}");
    save("doc/a.inlay", "doc/a.inlay");
    scratch.write("sent/a.inlay", scratch.read("doc/a.inlay"));
    QDir(scratch.path("doc")).removeRecursively();
    save("sent/a.inlay", "a.svg");
    EXPECT_TRUE(scratch.read("a.svg").contains("zebra"));
}

TEST_F(Copies, AHiddenChartKeepsItsData) {
    scratch.write("a.csv", "k\nzebra\n");
    scratch.write("a.vl.json", chart);
    scratch.write("a.inlay",
                  R"({"inlay": 1, "root": {"children": [{"source": "a.vl.json", "hidden": false}]}})");
    save("a.inlay", "a.inlay");
    QFile::remove(scratch.path("a.csv"));
    replaceIn("a.inlay", R"("hidden": false)", R"("hidden": true)");
    save("a.inlay", "a.inlay");
    replaceIn("a.inlay", R"("hidden": true)", R"("hidden": false)");
    save("a.inlay", "a.svg");
    EXPECT_TRUE(scratch.read("a.svg").contains("zebra"));
}

TEST_F(Copies, AFileThatIsNotWhatItsLinkSaysIsNotCopied) {
    scratch.write("secret.txt", "password\nhunter2\n");
    scratch.write("secret.json", R"({"password": "hunter2"})");
    EXPECT_TRUE(keepsSecret(R"({"children": [{"source": "../secret.txt"}]})"));
    EXPECT_TRUE(keepsSecret(R"({"children": [{"source": "../secret.json"}]})"));
    EXPECT_TRUE(keepsSecret(R"({"children": [{"text": "a", "table": "../secret.txt"}]})"));
    EXPECT_TRUE(keepsSecret(R"({"table": "../secret.txt", "children": [{"text": "a"}]})"));
    EXPECT_FALSE(keepsSecret(R"({"layout": "units", "table": "../secret.txt"})"));
}

} // namespace
} // namespace inlay::test
