#include "core/compose/composition.h"
#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/fields/group.h"
#include "core/document/format.h"
#include "core/support/json.h"
#include "core/support/limits.h"

#include "core/document/fields/callout.h"
#include <gtest/gtest.h>

namespace inlay {
namespace {

/// A title over a row of three wireframes, with much room between them.
constexpr auto poster = R"({"inlay": 1, "page": {"width": 900, "height": 600}, "root": {
    "id": "root", "layout": "content", "margin": 10, "gap": 150, "children": [
        {"id": "title", "text": "Title", "fontSize": 30},
        {"id": "row", "flow": "horizontal", "gap": 150, "children": [
            {"id": "left", "placeholder": "bar", "ink": "box"},
            {"id": "middle", "placeholder": "line", "ink": "box"},
            {"id": "right", "placeholder": "area", "ink": "box"}]}]}})";

class ContentGroup : public testing::Test {
protected:
    Node& node(const QString& id) { return *findNode(document.root, id); }
    Frame run(ComposeOptions options = {}) { return compose(document, media, std::move(options)); }
    Frame runAndKeep() {
        Frame frame = run();
        document.results = frame.results;
        return frame;
    }
    static Box regionOf(const Frame& frame, const QString& id) {
        return frame.scene.pages[0].findRegion(id)->pose.box;
    }

    MediaLibrary media;
    Document document = parseDocument(parseJsonObject(poster, "poster"), "poster.inlay");
};

TEST_F(ContentGroup, ALockedElementMayLieFlushWithTheEdge) {
    document.setPageSize({2900.5, 1600});
    node("right").set(field::locked, true);
    EXPECT_TRUE(run().scene.problems.empty());
}

TEST_F(ContentGroup, DissolvesNestedGridsUnlessTheyStayTogether) {
    const Frame loose = run();
    EXPECT_TRUE(loose.scene.problems.empty());
    EXPECT_LT(regionOf(loose, "middle").x - regionOf(loose, "left").right(), 15);
    EXPECT_EQ(loose.scene.pages[0].regions[1].id, "row");

    node("row").set(field::together, true);
    const Frame together = run();
    EXPECT_NEAR(regionOf(together, "middle").x - regionOf(together, "left").right(), 150, 1e-6);
}

TEST_F(ContentGroup, ShowsAKeptResultWithoutSolving) {
    EXPECT_TRUE(Composition(document, media).frame().results["root"].inputs.isEmpty());
    runAndKeep();
    document.results["root"].poses["left"].box.x = 7;
    for (const bool hints : {false, true}) {
        const Composition reopened(document, media, {.hints = hints});
        EXPECT_TRUE(reopened.settled());
        EXPECT_EQ(reopened.frame().results, document.results);
        EXPECT_EQ(regionOf(reopened.frame(), "left").x, 7);
        EXPECT_EQ(reopened.frame().scene.pages[0].hints.empty(), !hints);
    }
}

TEST_F(ContentGroup, GoesOnFromWhereThingsAreUnlessTheArrangementChanges) {
    const Frame before = runAndKeep();
    node("left").set(field::weight, 1.02);
    const Composition edited(document, media);
    EXPECT_FALSE(edited.settled());
    EXPECT_NEAR(regionOf(edited.frame(), "right").x, regionOf(before, "right").x, 3);

    std::swap(node("row").children[0], node("row").children[2]);
    const Frame swapped = run();
    EXPECT_LT(regionOf(swapped, "right").x, regionOf(swapped, "left").x);
}

TEST_F(ContentGroup, KeepsAPinUnderTheMouseAndTheFramingStill) {
    document.root.set(field::fit, Fit::Page);
    const Box layout = regionOf(runAndKeep(), "root");
    EXPECT_GT(layout.w, 900 * 1.1);

    node("title").set(field::pin, {0.4, 0.55});
    Composition drag(document, media, {.dragging = true});
    for (int step = 0; step < 3; ++step) {
        EXPECT_EQ(regionOf(drag.frame(), "root"), layout);
        EXPECT_LT(length(regionOf(drag.frame(), "title").centre() - layout.pointAt({0.4, 0.55})), 1e-6);
        drag.step();
    }
}

TEST_F(ContentGroup, ReturnsAnUnpinnedElementToItsPlace) {
    node("title").set(field::pin, {0.5, 0.97});
    runAndKeep();
    node("title").remove(field::pin);
    const Frame frame = run();
    EXPECT_LT(regionOf(frame, "title").centre().y, regionOf(frame, "middle").y);
}

TEST_F(ContentGroup, LeavesALockedElementInItsCell) {
    node("left").set(field::locked, true);
    EXPECT_EQ(regionOf(run(), "left"), (Box{0, 375, 200, 225}));
}

TEST_F(ContentGroup, CropsThePageToTheInk) {
    document.root.set(field::fit, Fit::Crop);
    const Size page = run().scene.pages[0].size;
    EXPECT_LT(page.w, 660);
    EXPECT_LT(page.h, 320);
}

TEST_F(ContentGroup, AnchorsWithALeaderThatAKeptResultKeeps) {
    node("title").set(field::anchor, "right");
    node("title").set(field::anchorPoint, {0.5, 0.1});
    node("title").set(field::leader, true);
    node("title").set(field::takesRoom, true);
    const Frame frame = runAndKeep();
    EXPECT_NEAR(regionOf(frame, "title").centre().x, regionOf(frame, "right").centre().x, 8);
    EXPECT_EQ(frame.scene.pages[0].items.back().role, Item::Role::Leader);
    EXPECT_EQ(run().scene.pages[0].items.back().pose, frame.scene.pages[0].items.back().pose);
}

TEST_F(ContentGroup, ReportsMissingAnchorsAndCycles) {
    node("title").set(field::anchor, "nothing");
    node("left").set(field::anchor, "right");
    node("right").set(field::anchor, "left");
    const auto problems = run().scene.problems;
    ASSERT_EQ(problems.size(), 2U);
    EXPECT_TRUE(problems[0].message.contains("no element \"nothing\""));
    EXPECT_TRUE(problems[1].message.contains("cycle"));
}

TEST_F(ContentGroup, NamesWhatDoesNotFitAlsoWhenReopened) {
    node("left").set(field::margin, 800);
    const auto problems = runAndKeep().scene.problems;
    ASSERT_FALSE(problems.empty());
    EXPECT_EQ(problems[0].severity, Problem::Severity::Error);
    EXPECT_TRUE(problems[0].message.contains('"' + problems[0].nodeId + "\" does not fit"));
    EXPECT_EQ(run().scene.problems, problems);
}

TEST_F(ContentGroup, WaitsForANestedLayout) {
    node("row").set(field::layout, Layout::Content);
    const Frame frame = run();
    EXPECT_FALSE(frame.results["row"].inputs.isEmpty());
    EXPECT_LT(regionOf(frame, "middle").y - regionOf(frame, "title").centre().y, 40);
}

TEST_F(ContentGroup, RefusesTooManyElements) {
    node("row").children.resize(limits::inkElements + 1, node("left"));
    const auto problems = run().scene.problems;
    ASSERT_EQ(problems.size(), 1U);
    EXPECT_TRUE(problems[0].message.contains("at most 5000"));
}

} // namespace
} // namespace inlay
