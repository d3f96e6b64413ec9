#include "core/layout/retarget/baselines.h"
#include "core/layout/retarget/costs.h"
#include "tests/core/layout/retarget/soundness.h"
#include "tests/support/dashboards.h"

namespace inlay::retarget {

using testing::ElementsAre;
using testing::UnorderedElementsAre;

TEST(RetargetSource, SlicesRowsBeforeColumnsAndForgivesSlightOverlaps) {
    const Source source(
        problemOf({{400, 300, 400, 200}, {0, 0, 800, 106}, {0, 100, 405, 400}, {400, 100, 400, 200}},
                  phoneArea)
            .views);
    EXPECT_THAT(source.hierarchy, ElementsAre(Slot{1, 0}, Slot{2, 1}, Slot{3, 2}, Slot{0, 3}));
    EXPECT_THAT(source.branches, UnorderedElementsAre(0b1101, 0b1001));
    EXPECT_THAT(source.multiples, ElementsAre(0b1001));
    EXPECT_THAT(source.graph, ElementsAre(0b1100, 0b1100, 0b1011, 0b0111));
}

// The pages themselves do follow the desktop's size, since no view need be larger than it was there.
TEST(RetargetSource, ReadsTheSameHierarchyOnAPageOfAnyScale) {
    for (std::uint32_t seed = 0; seed < 12; ++seed) {
        const std::vector<View> usual = randomDashboard(9, seed, phoneArea, seed % 2 * 20).views;
        for (const double scale : {0.25, 8.0}) {
            std::vector<View> scaled = usual;
            for (View& view : scaled)
                view.source = Box::around(view.source.centre() * scale, view.source.size() * scale);
            EXPECT_EQ(Source(scaled).hierarchy, Source(usual).hierarchy) << seed << " at " << scale;
        }
    }
}

TEST(RetargetSource, ReadsAPinwheelInOrder) {
    const Problem problem = problemOf({{0, 0, 400, 200},
                                       {400, 0, 200, 400},
                                       {200, 400, 400, 200},
                                       {0, 200, 200, 400},
                                       {200, 200, 200, 200}},
                                      phoneArea);
    const Source source(problem.views);
    ASSERT_EQ(source.hierarchy.size(), 5);
    EXPECT_EQ(source.hierarchy.front().view, 0);
    EXPECT_EQ(source.hierarchy.back().view, 2);
}

TEST(RetargetSource, NeighboursReachAcrossThePagesUsualGap) {
    const std::vector<Box> boxes{
        {0, 0, 200, 200}, {260, 0, 200, 200}, {520, 0, 200, 200}, {260, 900, 200, 200}};
    EXPECT_THAT(topologyOf(boxes), ElementsAre(0b010, 0b101, 0b010, 0));
}

TEST(RetargetCosts, TheGraphDistanceIsThatOfThePapersExample) {
    EXPECT_DOUBLE_EQ(weisfeilerLehmanDistance(5, 3), 1 - 8.0 / 12);
    EXPECT_DOUBLE_EQ(weisfeilerLehmanDistance(5, 5), 0);
}

TEST(RetargetCosts, WideningCostsAsMuchAsNarrowing) {
    const Problem problem = problemOf({{0, 0, 300, 300}}, tabletArea);
    const CostModel model(problem);
    EXPECT_GT(model.of({{{0, {8, 8, 600, 200}}}}).aspect, 0);
    EXPECT_DOUBLE_EQ(model.of({{{0, {8, 8, 600, 200}}}}).aspect, model.of({{{0, {8, 8, 200, 600}}}}).aspect);
}

TEST(RetargetCosts, AStripMayStayOutOfRange) {
    const Problem problem = problemOf({{0, 0, 1400, 100}}, tabletArea, Kind::Tile);
    EXPECT_NEAR(CostModel(problem).of({{{0, {8, 8, 700, 50}}}}).aspect, 0, 1e-9);
}

TEST(RetargetCosts, EachPlainMethodPaysForItsOwnFault) {
    const Problem problem = randomDashboard(9, 1, phoneArea);
    const CostModel model(problem);
    const Costs scaled = model.of(scaleUniformly(problem));
    const Costs stretched = model.of(scaleAndStretch(problem));
    const Costs stacked = model.of(stackVertically(problem));
    const Costs scrolled = model.of(scrollHorizontally(problem, 20'000));
    EXPECT_NEAR(scaled.size + scrolled.size + stretched.size, 0, 1e-9);
    EXPECT_NEAR(scaled.aspect + scrolled.aspect, 0, 1e-9);
    EXPECT_GT(scaled.space, stretched.space);
    EXPECT_GT(scrolled.space, stretched.space);
    EXPECT_GT(stretched.aspect, stacked.aspect);
    EXPECT_GT(stacked.topology, scaled.topology);
    EXPECT_GT(scaled.legibility, stacked.legibility);
    expectSound(stackVertically(problem), problem);
}

} // namespace inlay::retarget
