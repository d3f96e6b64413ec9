#include "core/compose/content/text_block.h"
#include "core/compose/fill/variants.h"
#include "core/document/document_file.h"
#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/fields/group.h"
#include "core/document/fields/leaf.h"
#include "core/document/fields/page.h"
#include "core/document/format.h"
#include "core/document/guides.h"
#include "tests/support/fixtures.h"
#include "tests/support/leaves.h"

#include "core/document/fields/callout.h"
#include <gmock/gmock.h>

namespace inlay::test {
namespace {

constexpr auto roughGrid = R"({"id": "root", "layout": "content", "fit": "fill", "gap": 20, "children": [
    {"id": "title", "text": "A title", "fontSize": 48, "align": "left"},
    {"flow": "horizontal", "weight": 6, "gap": 20, "children": [
        {"id": "picture", "source": "disc.svg", "weight": 1.2},
        {"id": "side", "gap": 20, "children": [
            {"id": "heading", "text": "A heading", "fontSize": 24, "align": "left"},
            {"id": "body", "text": "Words that go on for long enough to need a second line, and then a third one too.", "align": "left"},
            {"id": "chart", "placeholder": "bar", "weight": 3},
            {"id": "unseen", "text": "Hidden", "hidden": true}]}]},
    {"id": "source", "text": "Source: none", "fontSize": 11, "align": "left", "weight": 0.4}]})";

constexpr auto byHand = R"({"id": "root", "layout": "content", "children": [
    {"id": "title", "text": "A title", "fontSize": 48, "align": "left", "frame": [3, 2, 500, 60]},
    {"id": "a", "placeholder": "bar", "ink": "box", "frame": [-2, 204, 200, 150]},
    {"id": "b", "placeholder": "line", "ink": "box", "frame": [363, 198, 200, 150]},
    {"id": "c", "placeholder": "area", "ink": "box", "frame": [718, 201, 200, 150]},
    {"id": "note", "text": "What the first chart shows", "align": "left", "frame": [4, 400, 200, 20]},
    {"id": "source", "text": "Source: none", "fontSize": 11, "align": "left", "frame": [1, 590, 300, 20]}]})";

class Fill : public testing::Test {
protected:
    Fill() {
        scratch.write("disc.svg", svgOf(R"(<circle cx="50" cy="50" r="40"/>)"));
        open(roughGrid);
    }

    void open(const char* root) {
        document = documentOf(scratch, {1000, 700}, root);
        document.page.set(field::pageMargin, 40);
    }
    Node& node(const QString& id) { return *findNode(document.root, id); }
    Frame run(ComposeOptions options = {}) {
        Frame frame = compose(document, media, std::move(options));
        document.results = frame.results;
        return frame;
    }
    static QMap<QString, Box> boxesIn(const Frame& frame) {
        QMap<QString, Box> boxes;
        for (const Item& item : frame.scene.pages.front().items)
            boxes.insert(item.id, item.pose.box);
        return boxes;
    }

    Scratch scratch;
    MediaLibrary media;
    Document document;
};

TEST_F(Fill, DrawsEverythingAtItsOwnScaleAndReachesTheMargins) {
    const Frame frame = run();
    EXPECT_EQ(messagesIn(frame), "");
    for (const char* id : {"title", "body", "chart"}) {
        const Item& item = *frame.scene.pages[0].findLeaf(id);
        EXPECT_NEAR(item.drawing->size().w, item.pose.box.w, 1e-6) << id;
        EXPECT_NEAR(item.drawing->size().h, item.pose.box.h, 1e-6) << id;
    }
    EXPECT_NEAR(boxOf(frame, "title").x, 40, 1e-6);
    EXPECT_NEAR(boxOf(frame, "chart").right(), 960, 1e-6);
    EXPECT_NEAR(extentOf(*frame.scene.pages[0].findLeaf("source")).bottom(), 660, 3);
    EXPECT_GT(boxOf(frame, "picture").w, 520);
}

TEST_F(Fill, OpensToItsSavedPlacesWithoutSolvingAndSaysFormatTwo) {
    const Frame first = run();
    saveDocument(withResults(document, first), scratch.path("saved.inlay"));
    EXPECT_THAT(scratch.read("saved.inlay").toStdString(), testing::HasSubstr(R"("inlay": 2)"));
    const Composition reopened(loadDocument(scratch.path("saved.inlay")), media);
    EXPECT_TRUE(reopened.settled());
    EXPECT_EQ(boxesIn(reopened.frame()), boxesIn(first));

    document.root.set(field::fit, Fit::None);
    EXPECT_THAT(savedBytesOf(document, scratch.path("a")).toStdString(), testing::HasSubstr(R"("inlay": 1)"));
}

TEST_F(Fill, UnrelatedEditsMoveNothingInAnyFit) {
    for (const Fit fit : {Fit::Fill, Fit::None, Fit::Page}) {
        open(roughGrid);
        document.root.set(field::fit, fit);
        const QMap<QString, Box> before = boxesIn(run());
        for (const char* color : {"red", "green", "blue", "gray", "black"}) {
            node("body").set(field::color, QColor(color));
            const QMap<QString, Box> after = boxesIn(run());
            for (const QString& id : before.keys())
                EXPECT_LT(length(after[id].centre() - before[id].centre()), 0.1) << id.toStdString();
        }
    }
}

TEST_F(Fill, AnotherFormatIsAsWellFilledAsAFreshOne) {
    run();
    document.setPageSize({700, 1100});
    const double warm = boxOf(run(), "picture").w;
    document.results.clear();
    EXPECT_NEAR(warm / boxOf(run(), "picture").w, 1, 0.05);
}

TEST_F(Fill, HoldsAPinAndASizeAlsoInMidDrag) {
    run();
    node("chart").set(field::pin, {0.2, 0.7});
    node("chart").set(field::heldSize, {300, 200});
    for (const bool dragging : {true, false}) {
        const Frame frame = run({.dragging = dragging});
        EXPECT_EQ(messagesIn(frame), "");
        EXPECT_LT(length(boxOf(frame, "chart").origin() - Vec2{40 + 184 - 150, 40 + 434 - 100}), 1e-6);
        EXPECT_NEAR(boxOf(frame, "chart").w, 300, 1e-6);
    }
}

TEST_F(Fill, LinesUpWithAGuideAndFollowsItWhenItMoves) {
    for (const double guide : {553.0, 544.0}) {
        setGuides(document.page, {{&Vec2::x, guide}});
        EXPECT_NEAR(boxOf(run(), "chart").x, guide, 1e-6);
    }
}

TEST_F(Fill, PlacesAnAnchoredTextWithItsLeader) {
    node("body").set(field::anchor, "picture");
    node("body").set(field::leader, true);
    node("body").set(field::takesRoom, true);
    const Frame frame = run();
    EXPECT_EQ(messagesIn(frame), "");
    EXPECT_EQ(frame.scene.pages[0].items.back().role, Item::Role::Leader);
    EXPECT_EQ(boxesIn(run()), boxesIn(frame));
}

TEST_F(Fill, LaysOutANestedPackingForItsNewBox) {
    Node& plate = node("picture");
    plate.children.assign(5, plate);
    plate.remove(field::source);
    plate.set(field::layout, Layout::Pack);
    QSet<QString> taken;
    assignIds(document.root, taken);
    const Frame frame = run();
    EXPECT_EQ(frame.results["picture"].size, frame.results["root"].poses["picture"].box.size());
    EXPECT_TRUE(Composition(document, media).settled());
}

TEST_F(Fill, NamesWhatCannotFitAndPilesNoTextInAnyFit) {
    for (const Fit fit : {Fit::Fill, Fit::None}) {
        open(roughGrid);
        document.root.set(field::fit, fit);
        node("body").set(field::text, QString("many words ").repeated(600));
        const Frame frame = run();
        EXPECT_THAT(messagesIn(frame), testing::HasSubstr("does not fit"));
        const auto inkOf = [&](const char* id) { return extentOf(*frame.scene.pages[0].findLeaf(id)); };
        for (const char* other : {"title", "heading", "source"})
            EXPECT_FALSE(inkOf("body").intersects(inkOf(other))) << other;
    }
}

TEST_F(Fill, AHandArrangementIsSnappedIntoLineInAnyFit) {
    for (const Fit fit : {Fit::Fill, Fit::None}) {
        open(byHand);
        document.root.set(field::fit, fit);
        const Frame frame = run();
        EXPECT_EQ(messagesIn(frame), "");
        const QMap<QString, Box> boxes = boxesIn(frame);
        for (const char* id : {"title", "a", "note", "source"})
            EXPECT_NEAR(boxes[id].x, 40, 1.1) << id;
        EXPECT_NEAR(boxes["b"].y, boxes["a"].y, 0.01);
        EXPECT_NEAR(boxes["c"].bottom(), boxes["a"].bottom(), 0.01);
        EXPECT_NEAR(boxes["b"].x - boxes["a"].right(), boxes["c"].x - boxes["b"].right(), 0.1);
        EXPECT_NEAR(extentOf(*frame.scene.pages[0].findLeaf("note")).y - boxes["a"].bottom(), 16, 2);
        EXPECT_GT(boxes["source"].y, 620);
    }
}

TEST_F(Fill, WithoutAlignmentTextsLeaveTheirLineButNotTheirUnit) {
    node("chart").set(field::hidden, true);
    node("picture").set(field::growth, 0);
    const Frame aligned = run();
    document.root.set(field::alignment, 0);
    const Frame fanned = run();
    EXPECT_EQ(messagesIn(fanned), "");
    EXPECT_GT(length(boxOf(fanned, "body").origin() - boxOf(aligned, "body").origin()), 20);
    EXPECT_NEAR(boxOf(fanned, "body").x, boxOf(fanned, "heading").x, 1);
    EXPECT_NEAR(boxOf(fanned, "body").y - boxOf(fanned, "heading").y,
                boxOf(aligned, "body").y - boxOf(aligned, "heading").y, 2);
}

TEST_F(Fill, VariantsHoldEveryElementAndFit) {
    const Frame own = run();
    const std::vector<Node> variants = variantsOf(document, "root", own.results["root"].size, media);
    EXPECT_GE(variants.size(), 3U);
    for (const Node& variant : variants) {
        applyVariant(document, variant);
        const Frame frame = run();
        EXPECT_EQ(messagesIn(frame), "");
        EXPECT_EQ(boxesIn(frame).keys(), boxesIn(own).keys());
        EXPECT_NE(boxOf(frame, "picture"), boxOf(own, "picture"));
        EXPECT_NE(findNode(document.root, "unseen"), nullptr);
    }
}

TEST_F(Fill, AFreeGroupReportsWhatFallsOffThePage) {
    open(R"({"layout": "free", "children": [
        {"id": "rim", "source": "disc.svg", "frame": [-45, 0, 100, 100]},
        {"id": "cut", "source": "disc.svg", "frame": [-80, 200, 100, 100]},
        {"id": "gone", "text": "Gone", "frame": [1200, 0, 100, 40]}]})");
    EXPECT_EQ(messagesIn(run()),
              "\"cut\" runs off the page, and is cut off\n\"gone\" lies off the page, and is not seen");
}

TEST_F(Fill, EstimatesLinesAsTheyAreSet) {
    Node text;
    for (const char* words :
         {"A well-known fact, said twice.\n\nThen a second paragraph follows the first one here.",
          "日本語の文章は、単語の間に空白を入れずに書かれることが多いです。",
          "שלום עולם, זהו משפט ארוך מספיק כדי להישבר לכמה שורות"}) {
        text.set(field::text, words);
        const fill::TextShape shape = textBlockOf(text, media)->shape;
        for (const double width : {130.0, 210.0, 900.0})
            EXPECT_THAT(wrapWords(shape, width),
                        testing::Pointwise(testing::DoubleNear(1.5), shape.setLines(width)))
                << words;
    }
}

} // namespace
} // namespace inlay::test
