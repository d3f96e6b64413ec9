#include "core/layout/retarget/solver.h"

#include "core/layout/retarget/costs.h"
#include "tests/core/layout/retarget/soundness.h"
#include "tests/support/dashboards.h"
#include "tests/support/literal_retarget.h"

namespace inlay::retarget {

TEST(RetargetSolver, KeepsItsGuaranteesOnUntidyDashboards) {
    for (std::uint32_t seed = 0; seed < 24; ++seed) {
        SCOPED_TRACE(seed);
        Problem problem =
            randomDashboard(1 + seed % 12, seed, seed % 3 ? phoneArea : tabletArea, seed % 4 * 90);
        problem.gap = seed % 5 * 6;
        if (seed % 7 == 0)
            problem.weights = {0, 0, 0, 0};
        expectSound(solve(problem), problem);
    }
}

TEST(RetargetSolver, LaysOutSixtyFourViews) {
    const Problem problem = randomDashboard(64, 1, phoneArea, 20);
    const Pages pages = solve(problem);
    expectSound(pages, problem);
    EXPECT_LE(pages.size(), 16);
}

TEST(RetargetSolver, GivesOneResultAndASoundOneWhenStopped) {
    const Problem problem = randomDashboard(9, 2, phoneArea);
    EXPECT_EQ(solve(problem), solve(problem));
    const std::stop_source stop;
    stop.request_stop();
    expectSound(solve(problem, {}, stop.get_token()), problem);
}

TEST(RetargetSolver, IsAsGoodAsTryingEveryPlan) {
    for (std::uint32_t seed = 0; seed < 10; ++seed) {
        const Problem problem = randomDashboard(6, seed, seed % 2 ? phoneArea : tabletArea);
        constexpr double rounding = 0.01;
        EXPECT_LE(CostModel(problem).of(solve(problem)).total(), leastCostByExhaustion(problem) + rounding)
            << seed;
    }
}

TEST(RetargetSolver, CostsNoMoreThanThePapersAnnealing) {
    for (std::uint32_t seed = 0; seed < 3; ++seed) {
        const Problem problem = randomDashboard(7, seed, phoneArea);
        const CostModel model(problem);
        EXPECT_LE(model.of(solve(problem)).total(), model.of(annealLiterally(problem, 10'000)).total());
    }
}

TEST(RetargetSolver, KeepsTheReadingOrder) {
    for (std::uint32_t seed = 0; seed < 6; ++seed)
        EXPECT_LT(CostModel(randomDashboard(8, seed, phoneArea))
                      .of(solve(randomDashboard(8, seed, phoneArea)))
                      .order,
                  0.1);
}

TEST(RetargetSolver, LeavesAPageAloneThatSuitsTheDevice) {
    const std::vector<Box> boxes{
        {8, 8, 752, 300}, {8, 316, 372, 700}, {388, 316, 372, 346}, {388, 670, 372, 346}};
    const Pages pages = solve(problemOf(boxes, tabletArea));
    for (int view = 0; view < 4; ++view)
        EXPECT_GT(intersected(findView(pages, view).box, boxes[view]).area(), 0.97 * boxes[view].area());
}

TEST(RetargetSolver, TilesShareARowAndStayEqual) {
    Problem problem =
        problemOf({{0, 0, 300, 200}, {310, 0, 300, 200}, {620, 0, 300, 200}}, phoneArea, Kind::Tile);
    for (const View& view : problemOf({{0, 210, 455, 400}, {465, 210, 455, 400}}, phoneArea).views)
        problem.views.push_back(view);
    const Pages pages = solve(problem);
    EXPECT_EQ(findView(pages, 0).box.y, findView(pages, 2).box.y);
    EXPECT_NEAR(findView(pages, 0).box.w, findView(pages, 2).box.w, 1);
}

TEST(RetargetSolver, TransposesOnlyWhatAllowsIt) {
    const std::vector<Box> wide{{0, 0, 900, 400}};
    EXPECT_TRUE(findView(solve(problemOf(wide, phoneArea, Kind::Bar)), 0).transposed);
    EXPECT_FALSE(findView(solve(problemOf(wide, phoneArea, Kind::Line)), 0).transposed);
}

TEST(RetargetSolver, TextGetsTheHeightOfItsLines) {
    Problem problem = problemOf({{0, 0, 900, 200}, {0, 200, 900, 1600}}, phoneArea);
    problem.views[0].kind = Kind::Text;
    problem.views[0].least = {90, 40};
    problem.views[0].wraps = {{90, 300}, {200, 120}, {374, 60}};
    EXPECT_EQ(findView(solve(problem), 0).box, (Box{8, 8, 374, 60}));
}

TEST(RetargetSolver, AWeightLowersItsOwnCost) {
    for (const auto& [weight, cost] : {std::pair(&Weights::space, &Costs::space),
                                       {&Weights::size, &Costs::size},
                                       {&Weights::aspect, &Costs::aspect},
                                       {&Weights::topology, &Costs::topology}}) {
        double gain = 0;
        for (std::uint32_t seed = 0; seed < 4; ++seed) {
            const Problem plain = randomDashboard(9, seed, phoneArea);
            Problem light = plain;
            Problem heavy = plain;
            light.weights.*weight = 0.1;
            heavy.weights.*weight = 10;
            const CostModel model(plain);
            gain += model.of(solve(light)).*cost - model.of(solve(heavy)).*cost;
        }
        EXPECT_GT(gain, 0.1);
    }
}

TEST(RetargetSolver, ASmallChangeMakesASmallDifference) {
    for (std::uint32_t seed = 0; seed < 6; ++seed) {
        Problem problem = randomDashboard(9, seed, phoneArea);
        const Pages before = solve(problem);
        problem.weights.size = 1.1;
        problem.area.w += 2;
        const Pages after = solve(problem, before);
        for (int view = 0; view < 9; ++view) {
            EXPECT_EQ(findView(after, view).page, findView(before, view).page) << seed;
            EXPECT_LT(length(findView(after, view).box.centre() - findView(before, view).box.centre()), 40)
                << seed;
        }
    }
}

TEST(RetargetSolver, KeepsChosenViewsOnOnePage) {
    Problem problem = randomDashboard(12, 3, phoneArea);
    ASSERT_NE(findView(solve(problem), 0).page, findView(solve(problem), 11).page);
    problem.together = {only(0) | only(11)};
    const Pages pages = solve(problem);
    expectSound(pages, problem);
    EXPECT_EQ(findView(pages, 0).page, findView(pages, 11).page);
}

TEST(RetargetSolver, KeepsAPinnedPageInItsTurn) {
    Problem problem = randomDashboard(10, 5, phoneArea);
    const Page pinned{{5, {8, 8, 374, 200}}, {4, {8, 216, 200, 300}}, {6, {216, 216, 166, 300}}};
    problem.pinned = {pinned};
    const Pages pages = solve(problem);
    expectSound(pages, problem);
    const std::size_t place = findView(pages, 5).page;
    EXPECT_EQ(pages[place], pinned);
    EXPECT_LT(findView(pages, 0).page, place);
    EXPECT_GT(findView(pages, 9).page, place);
}

TEST(RetargetSolver, AnOverfullPinnedPageShrinksRatherThanOverlaps) {
    Problem problem = randomDashboard(20, 5, phoneArea);
    problem.pinned = {{}};
    for (int view = 0; view < 18; ++view)
        problem.pinned[0].push_back({view, phoneArea});
    expectSound(solve(problem), problem, false);
}

TEST(RetargetSolver, OffersDistinctAlternativesAfterItsOwnLayout) {
    const Problem problem = randomDashboard(9, 1, phoneArea);
    const std::vector<Pages> offers = alternatives(problem, 4);
    ASSERT_GE(offers.size(), 3);
    EXPECT_EQ(offers.front(), solve(problem));
    for (const Pages& offer : offers) {
        expectSound(offer, problem);
        EXPECT_EQ(std::ranges::count(offers, offer), 1);
    }
}

} // namespace inlay::retarget
