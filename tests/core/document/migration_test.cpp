#include "core/document/migration.h"

#include "core/document/fields/callout.h"
#include "core/document/format.h"
#include "core/support/json.h"
#include "tests/support/fixtures.h"

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

Document savedIn(int format, const QByteArray& child, const QByteArray& more = {}) {
    const QByteArray json =
        R"({"inlay": )" + QByteArray::number(format) +
        R"(, "root": {"id": "page", "layout": "content", "children": [{"id": "a", "text": "a"}, )" + child +
        "]}" + more + "}";
    return parseDocument(parseJsonObject(json, "a.inlay"), "a.inlay");
}

TEST(Migration, KeepsWhatAnOlderFormatHeldUnderNewKeys) {
    const QByteArray child = R"({"id": "b", "text": "b", "style": "loud", "draw": "line", "opacity": "50%"})";
    const Document document = savedIn(2, child, R"(, "theme": "dark")");
    EXPECT_EQ(
        document.root.children[1].json(),
        (QJsonObject{
            {"text", "b"}, {"style-format2", "loud"}, {"draw-format2", "line"}, {"opacity-format2", "50%"}}));
    EXPECT_EQ(document.settings.json()["theme-format2"], "dark");
    EXPECT_EQ(oldestFormatFor(document), 1);
    EXPECT_THAT(errorOf([&] { savedIn(3, child); }), testing::HasSubstr("must be"));
}

TEST(Migration, ACalloutThatWasSavedInItsLayoutStaysThere) {
    const QByteArray callout = R"({"id": "b", "text": "b", "anchor": "a", "leader": true})";
    const QByteArray results = R"(, "results": {})";
    EXPECT_TRUE(savedIn(1, callout, results).root.children[1].get(field::takesRoom));
    EXPECT_EQ(oldestFormatFor(savedIn(1, callout, results)), 1);
    EXPECT_FALSE(savedIn(3, callout, results).root.children[1].has(field::takesRoom));
    EXPECT_EQ(oldestFormatFor(savedIn(3, callout, results)), 3);
}

TEST(Migration, WhatAnOlderReleaseWouldDrawWronglyIsSavedAsFormat3) {
    for (const char* child :
         {R"({"draw": "line"})", R"({"text": "b", "color": "@accent"})",
          R"({"text": "b", "background": "red"})", R"({"source": "a.svg", "color": "red"})",
          R"({"text": "b", "spans": []})", R"({"text": "b", "opacity": 0.5})"})
        EXPECT_EQ(oldestFormatFor(savedIn(1, child)), 3) << child;
    EXPECT_EQ(oldestFormatFor(savedIn(1, R"({"text": "b"})", R"(, "theme": {})")), 3);
}

} // namespace
} // namespace inlay::test
