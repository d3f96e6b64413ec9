#include "core/import/multi_view.h"

#include "core/document/fields/leaf.h"
#include "core/document/format.h"
#include "core/media/chart/live_charts.h"
#include "tests/core/media/chart/chart_fixture.h"
#include "tests/core/media/chart/chart_texts.h"
#include "tests/core/media/chart/dashboard.h"

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

using testing::ElementsAre;

class MultiViewTest : public testing::Test {
protected:
    static MediaLibrary& media() {
        static MediaLibrary shared;
        return shared;
    }

    Document open(const QByteArray& spec) {
        return openViews(scratch.write(QString("views%1.vl.json").arg(++opened_), spec), media());
    }

    static QMap<QString, DrawingPtr> drawingsOf(const Document& document) {
        const Frame frame = compose(document, media());
        for (const Problem& problem : frame.scene.problems)
            ADD_FAILURE() << problem.message.toStdString();
        QMap<QString, DrawingPtr> drawings;
        for (const Item& item : frame.scene.pages.front().items)
            drawings.insert(item.id, item.drawing);
        return drawings;
    }

    Scratch scratch;

private:
    int opened_ = 0;
};

TEST_F(MultiViewTest, ConcatenatedViewsBecomeAGridInTheirProportions) {
    const Frame frame = compose(open(linkedDashboard()), media());
    const Box kinds = boxOf(frame, "kinds");
    const Box days = boxOf(frame, "days");
    EXPECT_LT(boxOf(frame, "title").y, boxOf(frame, "subtitle").y);
    EXPECT_LE(boxOf(frame, "subtitle").bottom(), kinds.y);
    EXPECT_EQ(kinds.y, days.y);
    EXPECT_LT(kinds.right(), days.x);
    EXPECT_NEAR(kinds.w / days.w, 2, 0.2);
    EXPECT_GT(boxOf(frame, "total").y, kinds.bottom());
    EXPECT_EQ(frame.scene.pages.front().background, QColor("#fffaf0"));
}

TEST_F(MultiViewTest, ViewsKeepTheSharedDataConfigurationParametersAndColours) {
    Document document = open(linkedDashboard());
    const auto drawings = drawingsOf(document);
    EXPECT_THAT(wordsOf(*drawings["total"]), ElementsAre("123"));
    EXPECT_TRUE(markupOf(*drawings["days"]).contains("#123456"));
    // It has no ants, whose colour is the scheme's first.
    EXPECT_TRUE(markupOf(*drawings["kinds"]).contains("#4c78a8"));
    EXPECT_FALSE(markupOf(*drawings["days"]).contains("#4c78a8"));

    findNode(document.root, "total")->set(field::params, {{"factor", 2}});
    EXPECT_THAT(wordsOf(*drawingsOf(document)["total"]), ElementsAre("246"));
}

TEST_F(MultiViewTest, ASelectionsFirstValueReachesItsFollowers) {
    const QByteArray spec =
        linkedDashboard().replace(R"("name": "pick",)", R"("name": "pick", "value": [{"kind": "bee"}],)");
    EXPECT_THAT(wordsOf(*drawingsOf(open(spec))["total"]), ElementsAre("20"));
}

TEST_F(MultiViewTest, ClicksAndBrushesFilterTheOtherViews) {
    using enum PointerInput::Type;
    LiveCharts live(drawingsOf(open(linkedDashboard())));
    const auto totalAfter = [&](const std::vector<PointerInput>& inputs) {
        const DrawingPtr total = live.follow(inputs).redrawn.value("total");
        return total ? wordsOf(*total).join(' ').toStdString() : "unchanged";
    };
    const Vec2 ant{50, 100};
    const Vec2 bee{155, 100};
    EXPECT_THAT(live.follow(std::array{PointerInput{"kinds", Move, bee}}).tooltip,
                ElementsAre(TooltipRow{"kind", "bee"}));
    EXPECT_EQ(totalAfter({{"kinds", Move, ant}}), "unchanged");
    EXPECT_EQ(totalAfter({{"kinds", Press, bee}, {"kinds", Click, bee}}), "20");
    EXPECT_EQ(totalAfter({{"kinds", Press, ant, true}, {"kinds", Click, ant, true}}), "120");
    EXPECT_EQ(totalAfter({{"kinds", DoubleClick, ant}}), "123");
    EXPECT_EQ(
        totalAfter({{"days", Press, {90, 50}}, {"days", Move, {150, 50}}, {"days", Release, {150, 50}}}),
        "3");
}

TEST_F(MultiViewTest, TheViewsFollowTheirFileAndSurviveItsLoss) {
    const Document document = open(linkedDashboard());
    scratch.write("views1.vl.json", linkedDashboard().replace(R"("seen": 100)", R"("seen": 5000)"));
    const Document saved = withResults(document, compose(document, media()));
    QFile::remove(scratch.path("views1.vl.json"));
    const Frame frame = compose(saved, media());
    EXPECT_THAT(wordsOf(*frame.scene.pages.front().findLeaf("total")->drawing), ElementsAre("5023"));
}

TEST_F(MultiViewTest, AViewThatIsGoneIsReported) {
    Document document = open(linkedDashboard());
    findNode(document.root, "total")->set(field::chartView, 4);
    const std::vector<Problem> problems = compose(document, media()).scene.problems;
    ASSERT_EQ(problems.size(), 1);
    EXPECT_THAT(problems.front().message.toStdString(),
                testing::EndsWith("views1.vl.json: there is no separate view number 4 in it"));
}

TEST_F(MultiViewTest, WhatCannotBeDrawnApartStaysWhole) {
    EXPECT_EQ(open(compactJson(barsWith())).root.children.size(), 1);
    const QByteArray binsFromBrush = linkedDashboard().replace(
        R"("text": {"aggregate")",
        R"("x": {"field": "day", "bin": {"extent": {"param": "span"}}}, "text": {"aggregate")");
    const Document whole = open(binsFromBrush);
    ASSERT_EQ(whole.root.children.size(), 1);
    EXPECT_FALSE(whole.root.children.front().has(field::chartView));
}

} // namespace
} // namespace inlay::test
