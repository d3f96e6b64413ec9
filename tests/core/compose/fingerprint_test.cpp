#include "core/compose/fingerprint.h"

#include "core/document/fields/common.h"
#include "core/document/font_replacing.h"
#include "tests/support/fixtures.h"

#include <gtest/gtest.h>

namespace inlay::test {
namespace {

class Fingerprint : public testing::Test {
protected:
    /// With those contents in "a.svg", "b.svg" and so on.
    QString of(const QByteArrayList& contents) const {
        FileCache files;
        Sources sources(files, document);
        for (char name = 'a'; const QByteArray& content : contents)
            sources.read(scratch.write(name++ + QString(".svg"), content));
        return fingerprint(document.root, {300, 200}, sources);
    }

    Scratch scratch;
    Document document = documentOf(scratch, {9, 9}, R"({"id": "g", "children": [{"source": "a.svg"}]})");
};

TEST_F(Fingerprint, IsFixedAndFollowsOnlyTheInputs) {
    // Saved documents hold these values. Were they to change, all would be laid out again.
    const QString stem = "015007124acacbbedd47901fe789f3a2a1f2b9c6";
    const QString whole = stem + "-da69617710f7";
    EXPECT_EQ(of({"one"}), whole);
    EXPECT_TRUE(stillHolds(stem, whole));
    EXPECT_FALSE(stillHolds(stem, of({"two"})));
    document.root.set(field::name, "renamed");
    document.root.set(field::pin, {0.5, 0.5});
    EXPECT_EQ(of({"one"}), whole);
    document.root.children[0].set(field::weight, 2);
    EXPECT_FALSE(stillHolds(stem, of({"one"})));
}

TEST_F(Fingerprint, NoticesSwappedFilesAndAReplacedFont) {
    const QString before = of({"one", "two"});
    EXPECT_FALSE(stillHolds(before, of({"two", "one"})));
    EXPECT_TRUE(stillHolds(before, of({"one", "two"})));
    replaceFont(document, "Futura", "Inter");
    EXPECT_FALSE(stillHolds(before, of({"one", "two"})));
}

} // namespace
} // namespace inlay::test
