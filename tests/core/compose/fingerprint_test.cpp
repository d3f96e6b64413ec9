#include "core/compose/fingerprint.h"

#include "core/document/fields/common.h"
#include "core/document/font_replacing.h"
#include "tests/support/fixtures.h"

#include <gtest/gtest.h>

namespace inlay::test {
namespace {

class Fingerprints : public testing::Test {
protected:
    /// With those contents in "a.svg", "b.svg" and so on.
    Fingerprint of(const QByteArrayList& contents) const {
        FileCache files;
        Sources sources(files, document);
        for (char name = 'a'; const QByteArray& content : contents)
            sources.read(scratch.write(name++ + QString(".svg"), content));
        return fingerprint(document.root, {300, 200}, sources);
    }

    Scratch scratch;
    Document document = documentOf(scratch, {9, 9}, R"({"id": "g", "children": [{"source": "a.svg"}]})");
};

TEST_F(Fingerprints, IsFixedAndFollowsOnlyTheInputs) {
    // Saved documents hold these values. Were they to change, all would be laid out again.
    const QString stem = "015007124acacbbedd47901fe789f3a2a1f2b9c6";
    const QString whole = stem + "-da69617710f7";
    EXPECT_EQ(of({"one"}).whole, whole);
    EXPECT_TRUE(of({"one"}).holdsFor({stem}));
    EXPECT_FALSE(of({"two"}).holdsFor({stem}));
    document.root.set(field::name, "renamed");
    document.root.set(field::pin, {0.5, 0.5});
    EXPECT_EQ(of({"one"}).whole, whole);
    document.root.children[0].set(field::weight, 2);
    EXPECT_FALSE(of({"one"}).holdsFor({stem}));
}

TEST_F(Fingerprints, NoticesSwappedFilesAndAReplacedFont) {
    const QString before = of({"one", "two"}).whole;
    EXPECT_FALSE(of({"two", "one"}).holdsFor({before}));
    EXPECT_TRUE(of({"one", "two"}).holdsFor({before}));
    replaceFont(document, "Futura", "Inter");
    EXPECT_FALSE(of({"one", "two"}).holdsFor({before}));
}

} // namespace
} // namespace inlay::test
