#include "core/layout/retarget/rearranging.h"

#include "core/layout/retarget/solver.h"
#include "tests/core/layout/retarget/soundness.h"
#include "tests/support/dashboards.h"

namespace inlay::retarget {
namespace {

using Side = Landing::Side;

Page tallBesideTwo() {
    return {{0, {8, 8, 372, 700}}, {1, {388, 8, 372, 346}}, {2, {388, 362, 372, 346}}};
}

Problem threeViews(const Box& area) {
    return problemOf({{0, 0, 400, 800}, {400, 0, 400, 400}, {400, 400, 400, 400}}, area);
}

} // namespace

TEST(Rearranging, AnEdgeTakesItsNeighboursAlongAsFarAsTheyStayLegible) {
    const std::vector<Edge> edges = edgesOf(tallBesideTwo(), threeViews(tabletArea));
    ASSERT_EQ(edges.size(), 3);
    EXPECT_EQ(withEdgeMoved(tallBesideTwo(), edges[0], 1000),
              (Page{{0, {8, 8, 594, 700}}, {1, {610, 8, 150, 346}}, {2, {610, 362, 150, 346}}}));
    EXPECT_EQ(withEdgeMoved(tallBesideTwo(), edges[2], 1000),
              (Page{{0, {8, 8, 372, 1008}}, {1, {388, 8, 372, 346}}, {2, {388, 362, 372, 654}}}));
}

TEST(Rearranging, APageWithAMovedEdgeComesBackAsItWasPinned) {
    for (std::uint32_t seed = 0; seed < 4; ++seed) {
        Problem problem = randomDashboard(6, seed, tabletArea);
        const Page page = solve(problem).front();
        for (const Edge& edge : edgesOf(page, problem)) {
            problem.pinned = {withEdgeMoved(page, edge, -17)};
            EXPECT_THAT(solve(problem).front(), testing::UnorderedElementsAreArray(problem.pinned.front()));
        }
    }
}

TEST(Rearranging, AViewLandsBesideAnotherOrOnANewPage) {
    const Problem problem = threeViews(tabletArea);
    const auto moved = [&](int view, const Landing& landing) {
        const Pages pages = withViewMoved({tallBesideTwo()}, view, landing, problem).value();
        expectSound(pages, problem);
        return viewsByPage(pages);
    };
    using Lists = std::vector<std::vector<int>>;
    EXPECT_EQ(moved(2, {0, Side::Left, 0}), (Lists{{2, 0, 1}}));
    EXPECT_EQ(moved(2, {0, Side::Top, 1}), (Lists{{0, 2, 1}}));
    EXPECT_EQ(moved(2, {0, Side::Swap, 0}), (Lists{{2, 1, 0}}));
    EXPECT_EQ(moved(0, {0, Side::End}), (Lists{{1, 2, 0}}));
    EXPECT_EQ(moved(1, {1, Side::End}), (Lists{{0, 2}, {1}}));
}

TEST(Rearranging, AViewDoesNotLandWhereThereIsNoRoom) {
    const Pages pages{{{0, {8, 8, 183, 400}}, {1, {199, 8, 183, 400}}}, {{2, phoneArea}}};
    EXPECT_FALSE(withViewMoved(pages, 2, {0, Side::Right, 1}, threeViews(phoneArea)));
    EXPECT_EQ(withViewMoved(pages, 2, {0, Side::End}, threeViews(phoneArea)).value().size(), 1);
}

} // namespace inlay::retarget
