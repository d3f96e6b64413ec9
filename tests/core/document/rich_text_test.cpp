#include "core/document/rich_text.h"

#include "tests/support/fixtures.h"

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

const Properties& bold() {
    static const Properties look({{"fontWeight", 700}});
    return look;
}

TEST(RichText, EmphasisStaysOnItsWordsWhenOthersAreRetyped) {
    const RichText text{"one two three", {{4, 7, bold()}}};
    EXPECT_THAT(retyped(text, "only one two three").spans, testing::ElementsAre(Span{9, 12, bold()}));
    EXPECT_THAT(retyped(text, "one two four").spans, testing::ElementsAre(Span{4, 7, bold()}));
    EXPECT_THAT(retyped(text, "one twofold three").spans, testing::ElementsAre(Span{4, 11, bold()}));
    EXPECT_THAT(retyped(text, "one").spans, testing::IsEmpty());
}

TEST(RichText, SpansAreCutToTheirTextAndNeverSplitALetter) {
    Properties node;
    setRichText(node, {"a😀b", {{0, 2, bold()}, {3, 90, bold()}, {95, 99, bold()}}});
    EXPECT_THAT(richTextOf(node).spans, testing::ElementsAre(Span{0, 3, bold()}, Span{3, 4, bold()}));
}

TEST(RichText, BadSpansAreRefusedWithTheirCause) {
    const Scratch scratch;
    const auto faultOf = [&](const QByteArray& spans) {
        return errorOf([&] {
            documentOf(scratch, {100, 100}, R"({"text": "abc", "spans": )" + spans + "}");
        });
    };
    EXPECT_THAT(faultOf(R"([{"from": 1, "to": 3}, {"from": 2, "to": 3}])"),
                testing::HasSubstr("not overlapping"));
    EXPECT_THAT(faultOf("[7]"), testing::HasSubstr(R"(a "from" and a "to")"));
    EXPECT_THAT(faultOf(R"([{"from": 0, "to": 1, "color": "@nope"}])"),
                testing::HasSubstr(R"("color" must be a colour)"));
}

TEST(RichText, OnlyWebAndMailLinksAreSafe) {
    for (const char* link : {"https://example.org/a", "HTTP://example.org", "mailto:a@example.org"})
        EXPECT_TRUE(isSafeLink(link)) << link;
    for (const char* link :
         {"javascript:alert(1)", " https://example.org", "file:///etc/hosts", "data:text/html,x",
          "//example.org", "https://example.org\n", "java\nscript:https://a"})
        EXPECT_FALSE(isSafeLink(link)) << link;
}

} // namespace
} // namespace inlay::test
