#include "core/layout/pack/pins.h"
#include "tests/support/plates.h"
#include "tests/support/shapes.h"

#include <gtest/gtest.h>
#include <numbers>
#include <opencv2/core.hpp>

namespace inlay::pack {
namespace {

const Box page{0, 0, 640, 420};

/// Each element's narrowest gap, by trying every pair of outline points. Overlap counts as no gap.
std::vector<double> narrowestGaps(const Plate& plate) {
    std::vector<std::vector<Vec2>> outlines(plate.size());
    for (int i = 0; i < plate.size(); ++i)
        for (const Vec2 point : plate[i].shape().outline())
            outlines[i].push_back(plate[i].toPage(point));
    std::vector<double> gaps(plate.size(), plate.problem().spacing());
    for (int i = 0; i < plate.size(); ++i) {
        for (int j = 0; j < plate.size(); ++j) {
            if (i == j || !plate[i].bounds().grown(gaps[i]).intersects(plate[j].bounds()))
                continue;
            for (const Vec2 point : outlines[i]) {
                const double estimate = plate[j].distanceTo(point);
                if (estimate < 0)
                    gaps[i] = 0;
                else if (estimate < gaps[i] + 1)
                    for (const Vec2 other : outlines[j])
                        gaps[i] = std::min(gaps[i], length(point - other));
            }
        }
    }
    return gaps;
}

void expectGuarantees(const Solver& solver, const std::function<bool(Vec2)>& inside) {
    const Plate& plate = solver.plate();
    EXPECT_TRUE(solver.misfits().empty());
    EXPECT_GT(std::ranges::min(narrowestGaps(plate)), plate.problem().gap);
    for (int i = 0; i < plate.size(); ++i)
        EXPECT_TRUE(std::ranges::all_of(plate[i].shape().outline(), [&](Vec2 own) {
            return inside(plate[i].toPage(own));
        })) << i;
}

bool onPage(Vec2 point) {
    return page.contains(point);
}

State solved(const Problem& problem) {
    Solver solver(problem, plates::spreadOut(problem));
    plates::finish(solver);
    return solver.plate().state();
}

TEST(PackSolver, HoldsItsGuaranteesOnRandomPlates) {
    for (unsigned seed = 1; seed <= 8; ++seed) {
        SCOPED_TRACE(seed);
        Problem problem = plates::randomStars(1 + 6 * (seed - 1), Container(page), 0.25 + 0.07 * seed, seed);
        problem.gap = seed % 3 * 4;
        for (Element& element : problem.elements)
            element.turn = seed % 2 * 25;
        Solver solver(problem, plates::spreadOut(problem));
        plates::finish(solver);
        expectGuarantees(solver, onPage);
        for (const Placement& placement : solver.plate().state().placements)
            EXPECT_LE(std::abs(placement.angle), seed % 2 * 25);
    }
}

TEST(PackSolver, ReachesAModestFillWithEvenGaps) {
    const Problem problem = plates::randomStars(50, Container(page), 0.4, 1);
    Solver solver(problem, plates::spreadOut(problem));
    plates::finish(solver);
    EXPECT_EQ(solver.plate().growth(), 1);
    cv::Scalar mean;
    cv::Scalar deviation;
    cv::meanStdDev(narrowestGaps(solver.plate()), mean, deviation);
    EXPECT_LT(deviation[0] / mean[0], 0.25);
}

TEST(PackSolver, LeavesNoHoleAsLargeAsAnElement) {
    for (unsigned seed = 1; seed <= 4; ++seed) {
        const Problem problem = plates::randomStars(50, Container(page), 0.5, seed);
        Solver solver(problem, plates::spreadOut(problem));
        plates::finish(solver);
        const Plate& plate = solver.plate();
        double widest = 0;
        for (int y = 0; y < page.h; y += 2) {
            for (int x = 0; x < page.w; x += 2) {
                double room = std::min({1.0 * x, 1.0 * y, page.w - x, page.h - y});
                for (int i = 0; i < plate.size() && room > widest; ++i)
                    room = std::min(room, plate[i].distanceTo({1.0 * x, 1.0 * y}));
                widest = std::max(widest, room);
            }
        }
        const double meanRadius = plate.growth() * std::sqrt(0.5 * page.area() / 50 / std::numbers::pi);
        EXPECT_LT(widest, meanRadius) << seed;
    }
}

TEST(PackSolver, FillsEveryPieceOfAContainerWithAHole) {
    const auto inRing = [](Vec2 p) { return std::abs(length(p - Vec2{210, 210}) - 140) < 60; };
    const auto inside = [&](Vec2 p) { return inRing(p) || Box{470, 60, 150, 300}.contains(p); };
    const auto region = std::make_shared<Silhouette>(shapes::drawn(page.size(), inside), 16);
    const Problem problem = plates::randomStars(45, Container(page, region), 0.38, 2);
    Solver solver(problem, plates::spreadOut(problem));
    plates::finish(solver);
    expectGuarantees(solver, inside);
    EXPECT_GT(solver.plate().growth(), 0.95);
    EXPECT_NEAR(std::ranges::count_if(solver.plate().state().placements, inRing, &Placement::position), 32,
                6);
}

TEST(PackSolver, KeepsPinsExactly) {
    Problem problem = plates::randomStars(30, Container(page), 0.45, 3);
    problem.elements[4].pin = {100.25, 90};
    problem.elements[9].pin = {400, 300.5};
    const State state = solved(problem);
    EXPECT_EQ(state.placements[4].position, problem.elements[4].pin);
    EXPECT_EQ(state.placements[9].position, problem.elements[9].pin);
}

TEST(PackSolver, ShrinksWhatMayYieldToAPinNearTheWall) {
    Problem problem = plates::randomStars(30, Container(page), 0.35, 4);
    const Body body(problem.elements[0], {}, 1);
    problem.elements[0].pin = {-0.8 * body.bounds().x, 200};
    ASSERT_EQ(clashesOfPins(problem, 1), (std::vector<Clash>{{0, Clash::wall}}));
    for (const Yield yield : {Yield::Pinned, Yield::All}) {
        problem.yield = yield;
        Solver solver(problem, plates::spreadOut(problem));
        plates::finish(solver);
        expectGuarantees(solver, onPage);
        EXPECT_EQ(solver.plate().growth() == 1, yield == Yield::Pinned);
    }
}

TEST(PackSolver, ReportsWhatFitsAtNoSize) {
    Problem problem = plates::randomStars(12, Container({0, 0, 100, 100}), 0.3, 5);
    problem.gap = 200;
    Solver solver(problem, plates::spreadOut(problem));
    plates::finish(solver);
    EXPECT_FALSE(solver.misfits().empty());
}

TEST(PackSolver, PacksMoreDenselyWhenItInsists) {
    Problem problem = plates::randomStars(20, Container(page), 1, 6);
    const double plain = solved(problem).growth;
    problem.effort = Effort::Utmost;
    Solver solver(problem, plates::spreadOut(problem));
    plates::finish(solver);
    expectGuarantees(solver, onPage);
    EXPECT_GT(solver.plate().growth(), 1.02 * plain);
}

TEST(PackSolver, ClearsWhatAPinLandsOnBeforeItsFirstStep) {
    Problem problem = plates::randomStars(30, Container(page), 0.4, 2);
    const State before = solved(problem);
    problem.elements[0].pin = before.placements[1].position;
    problem.elements[0].pivot = problem.elements[0].shape->centre();
    const Solver solver(problem, {before, Stage::Settled});
    EXPECT_GT(solver.plate()[0].distanceTo(solver.plate()[1].position()), 0);
}

TEST(PackSolver, SearchesHalvesAlikeOnAnyNumberOfThreads) {
    Problem problem = plates::randomStars(48, Container(page), 1, 3);
    problem.effort = Effort::Some;
    Solver solver(problem, plates::spreadOut(problem));
    plates::finish(solver);
    expectGuarantees(solver, onPage);
    const int threads = cv::getNumThreads();
    cv::setNumThreads(1);
    EXPECT_EQ(solved(problem), solver.plate().state());
    cv::setNumThreads(threads);
}

TEST(PackSolver, GivesOneResultOnAnyNumberOfThreads) {
    const Problem problem = plates::randomStars(40, Container(page), 0.45, 7);
    const int threads = cv::getNumThreads();
    const State shared = solved(problem);
    cv::setNumThreads(1);
    const State alone = solved(problem);
    cv::setNumThreads(threads);
    EXPECT_EQ(shared, alone);
}

} // namespace
} // namespace inlay::pack
