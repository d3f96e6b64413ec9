#include "core/layout/callouts/solver.h"

#include "tests/support/figures.h"

#include <gmock/gmock.h>

namespace inlay::test {
namespace {

using callouts::Placement;

TEST(CalloutSolver, NothingCrossesOrOverlapsAroundAFigure) {
    for (unsigned seed = 1; seed <= 24; ++seed) {
        const callouts::Problem problem = labelledDisc(seed % 3 == 0 ? 20 : 8, seed);
        const std::vector<Placement> placements = solve(problem);
        EXPECT_EQ(faultsIn(problem, placements), 0) << "seed " << seed;
        EXPECT_TRUE(std::ranges::all_of(placements, &Placement::clear)) << "seed " << seed;
    }
}

TEST(CalloutSolver, ALeaderHasAtMostOneBend) {
    for (const unsigned seed : {1U, 2U}) {
        const callouts::Problem problem = labelledDisc(12, seed);
        const std::vector<Placement> placements = solve(problem);
        const auto bends = [](const Placement& each) { return each.leader.size(); };
        EXPECT_EQ(bends(std::ranges::max(placements, {}, bends)), problem.labels[0].bends ? 3U : 2U);
    }
}

TEST(CalloutSolver, TheOthersMakeWayForALabelThatWasPutByHand) {
    callouts::Problem problem = labelledDisc(8, 4);
    const Box taken = solve(problem)[1].box;
    problem.labels[0].fixed = taken;
    const std::vector<Placement> placements = solve(problem);
    EXPECT_EQ(placements[0].box, taken);
    EXPECT_FALSE(placements[1].box.intersects(taken));
}

TEST(CalloutSolver, SaysSoWhereThereIsNoRoom) {
    callouts::Problem problem = labelledDisc(3, 1);
    for (callouts::Label& label : problem.labels)
        label.area = label.figure.grown(-60);
    for (const Placement& placement : solve(problem)) {
        EXPECT_FALSE(placement.clear);
        EXPECT_FALSE(placement.box.empty());
    }
}

} // namespace
} // namespace inlay::test
