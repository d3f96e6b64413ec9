#include "core/document/document_file.h"
#include "core/document/format.h"
#include "core/document/kinds.h"
#include "tests/app/program.h"
#include "tests/support/fixtures.h"

#include <gmock/gmock.h>

namespace inlay::test {
using testing::HasSubstr;

TEST(CommandLine, WritesEveryFormatInOneRun) {
    const Scratch scratch;
    scratch.write("dot.svg", svgOf(R"(<circle cx="50" cy="50" r="40"/>)"));
    const Outcome outcome =
        runInlay(scratch, {"export", "dot.svg", "--scale", "2", "-o", "a.svg", "-o", "a.pdf", "-o", "a.png",
                           "-o", "a.html", "-o", "a.json", "-o", "a.inlay"});
    ASSERT_EQ(outcome.exitCode, 0) << outcome.err;
    EXPECT_EQ(outcome.err, "");
    EXPECT_TRUE(scratch.read("a.svg").contains(R"(data-id="dot")"));
    EXPECT_TRUE(scratch.read("a.pdf").startsWith("%PDF"));
    EXPECT_TRUE(scratch.read("a.html").startsWith("<!DOCTYPE html>"));
    EXPECT_EQ(QImage(scratch.path("a.png")).size(), QSize(200, 200));
    EXPECT_EQ(placedItems(scratch, "a.json")["dot"]["w"].toDouble(), 100);

    QFile::remove(scratch.path("dot.svg"));
    ASSERT_EQ(runInlay(scratch, {"export", "a.inlay", "-o", "b.svg"}).exitCode, 0);
    EXPECT_EQ(scratch.read("b.svg"), scratch.read("a.svg"));
}

TEST(CommandLine, BadInputNamesBothFilesAndKeepsOldOutputs) {
    const Scratch scratch;
    scratch.write("poster.json", R"({"flow": "vertical", "children": [{"source": "gone.png"}]})");
    scratch.write("out.svg", "yesterday");
    const Outcome outcome = runInlay(scratch, {"export", "poster.json", "-o", "out.svg"});
    EXPECT_EQ(outcome.exitCode, 1);
    EXPECT_THAT(outcome.err,
                testing::AllOf(HasSubstr("poster.json"), HasSubstr("gone.png: there is no such file")));
    EXPECT_EQ(scratch.read("out.svg"), "yesterday");
}

TEST(CommandLine, BadUsageExitsWithTwo) {
    const Scratch scratch;
    const std::vector<std::pair<QStringList, std::string>> cases{
        {{"export", "a.svg"}, "-o FILE"},
        {{"export", "a.svg", "-o", "a.tiff"}, "a.tiff"},
        {{"export", "-o", "a.svg"}, "name a file"},
        {{"compact", "a.svg", "--margin", "wide", "-o", "b.svg"}, "--margin must be a number"},
        {{"compact", "a.svg", "--fit", "snug", "-o", "b.svg"}, "none, page, crop"},
        {{"compact", "a.svg", "--variant", "1", "--fit", "none", "-o", "b.svg"}, "only with --fit fill"},
        {{"compact", "a.svg", "--variant", "1.5", "-o", "b.svg"}, "a whole number"},
        {{"compact", "--nonsense"}, "nonsense"},
        {{"squash", "a.svg"}, "no verb \"squash\""}};
    for (const auto& [arguments, message] : cases) {
        const Outcome outcome = runInlay(scratch, arguments);
        EXPECT_EQ(outcome.exitCode, 2) << message;
        EXPECT_THAT(outcome.err, HasSubstr(message));
    }
}

TEST(CommandLine, HelpListsVerbsAndTheirOptions) {
    const Scratch scratch;
    EXPECT_THAT(runInlay(scratch, {"--help"}).out, HasSubstr("inlay compact FILE"));
    EXPECT_THAT(runInlay(scratch, {"compact", "--help"}).out, HasSubstr("--margin"));
}

TEST(CommandLine, ANumberMustBeFinite) {
    const Scratch scratch;
    for (const char* number : {"nan", "inf"})
        EXPECT_EQ(runInlay(scratch, {"compact", "a.svg", "--margin", number, "-o", "b.svg"}).exitCode, 2);
}

TEST(CommandLine, CompactsAHandArrangementWithAHiddenElementThatHasNoFrame) {
    const Scratch scratch;
    scratch.write("a.json", R"({"layout": "free", "children": [{"text": "a", "frame": [0, 0, 90, 40]},
        {"text": "b", "frame": [400, 300, 90, 40]}, {"text": "c", "hidden": true}]})");
    ASSERT_EQ(runInlay(scratch, {"compact", "a.json", "-o", "a.inlay"}).exitCode, 0);
    EXPECT_TRUE(isHandArranged(loadDocument(scratch.path("a.inlay")).root));
}

TEST(CommandLine, SaysWhatATreeLacksToBeAPageOrATreemap) {
    const Scratch scratch;
    scratch.write("a.json", R"({"children": [{"text": "a"}]})");
    EXPECT_THAT(runInlay(scratch, {"export", "a.json", "-o", "a.svg"}).err,
                HasSubstr(R"(a.json: a page needs a "flow" or a "layout")"));
}

TEST(Compact, AVariantIsAnotherFilledPageAndOneTooManyIsRefused) {
    const Scratch scratch;
    scratch.write("a.json",
                  R"({"flow": "vertical", "children": [{"id": "title", "text": "Title", "fontSize": 40},
        {"id": "a", "placeholder": "bar", "weight": 3}, {"id": "b", "placeholder": "line", "weight": 2},
        {"id": "c", "placeholder": "map", "weight": 2}]})");
    const Outcome own = runInlay(scratch, {"compact", "a.json", "--variant", "0", "-o", "0.json"});
    EXPECT_THAT(own.err, HasSubstr("the page has no margin, so it gets one of 40 px"));
    ASSERT_EQ(runInlay(scratch, {"compact", "a.json", "--variant", "1", "-o", "1.json"}).exitCode, 0);
    EXPECT_EQ(placedItems(scratch, "1.json").keys(), placedItems(scratch, "0.json").keys());
    EXPECT_NE(placedItems(scratch, "1.json")["b"], placedItems(scratch, "0.json")["b"]);
    const Outcome beyond = runInlay(scratch, {"compact", "a.json", "--variant", "9", "-o", "9.json"});
    EXPECT_EQ(beyond.exitCode, 1);
    EXPECT_THAT(beyond.err, HasSubstr("a.json: there is no variant 9"));
}

} // namespace inlay::test
