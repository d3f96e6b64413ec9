#include "core/document/devices.h"
#include "core/document/fields/common.h"
#include "core/document/fields/leaf.h"
#include "core/document/fields/page.h"
#include "tests/support/fixtures.h"

#include <gtest/gtest.h>

namespace inlay::test {
namespace {

class KeptResults : public testing::TestWithParam<const char*> {
protected:
    KeptResults() {
        putDevice(document, devicePresets().front());
        keep();
    }

    void keep() {
        for (const char* device : {"", "phone"})
            document = withResults(document, compose(document, media, {.device = device}));
    }
    bool opensSettled() { return Composition(document, media).settled(); }
    Node& node(const QString& id) { return *findNode(document.root, id); }

    Scratch scratch;
    MediaLibrary media;
    Document document = documentOf(
        scratch, {600, 400},
        QByteArray(R"({"children": [{"id": "group", "gap": 60, )") + GetParam() +
            R"(, "children": [{"id": "a", "text": "One"}, {"id": "b", "text": "Two"}, {"id": "c", "text": "Three"}]}]})");
};

TEST_P(KeptResults, OutliveANewColourOrNameButNotANewSize) {
    const LayoutResults before = document.results;
    node("a").set(field::color, QColor("red"));
    node("b").set(field::name, "Second");
    document.page.set(field::background, QColor("ivory"));
    EXPECT_TRUE(opensSettled());
    keep();
    for (auto result = before.begin(); result != before.end(); ++result) {
        EXPECT_EQ(document.results[result.key()].layoutInputs, result->layoutInputs);
        EXPECT_EQ(document.results[result.key()].poses, result->poses);
    }
    node("a").set(field::fontSize, 40);
    EXPECT_FALSE(opensSettled());
}

TEST_P(KeptResults, OutliveHidingTheirGroup) {
    const LayoutResult solved = document.results["group"];
    node("group").set(field::hidden, true);
    keep();
    node("group").remove(field::hidden);
    EXPECT_TRUE(opensSettled());
    EXPECT_EQ(document.results["group"], solved);
}

INSTANTIATE_TEST_SUITE_P(Layouts, KeptResults,
                         testing::Values(R"("layout": "content")", R"("layout": "content", "fit": "fill")",
                                         R"("layout": "pack")"));

} // namespace
} // namespace inlay::test
