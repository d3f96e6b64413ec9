#include "core/layout/content/solver.h"
#include "tests/support/literal_content.h"
#include "tests/support/shapes.h"

#include <gtest/gtest.h>

namespace inlay::content {
namespace {

using shapes::inCell;

Solver solved(Problem problem, std::optional<State> start = std::nullopt) {
    Solver solver(std::move(problem), std::move(start));
    for (int step = 0; step < 400 && !solver.settled(); ++step)
        solver.step();
    EXPECT_TRUE(solver.settled());
    return solver;
}

Box inkOf(const Solver& solver, int element) {
    return solver.problem().elements[element].at(solver.state().offsets[element]).bounds();
}

/// Each element's least distance beyond its margins, by the paper's own equation.
std::vector<double> slacksOf(const Solver& solver) {
    const auto& elements = solver.problem().elements;
    LiteralLayout oracle(solver.problem(), 0);
    oracle.offsets = solver.state().offsets;
    std::vector<double> slacks(elements.size(), std::numeric_limits<double>::infinity());
    for (int a = 0; a < std::ssize(elements); ++a)
        for (int b = 0; b < std::ssize(elements); ++b)
            if (a != b)
                slacks[a] =
                    std::min(slacks[a], oracle.meet(a, b).distance - marginBetween(elements[a], elements[b]));
    return slacks;
}

void expectSound(const Solver& solver) {
    EXPECT_TRUE(solver.misfits().empty());
    EXPECT_GE(std::ranges::min(slacksOf(solver)), 0);
    const Box area = solver.problem().area.grown(0.01);
    const Box ink = solver.inkBounds();
    EXPECT_TRUE(area.contains(ink.origin()) && area.contains({ink.right(), ink.bottom()}));
}

double medianDistance(std::span<const Vec2> a, std::span<const Vec2> b) {
    std::vector<double> distances;
    for (std::size_t i = 0; i < a.size(); ++i)
        distances.push_back(length(a[i] - b[i]));
    std::ranges::sort(distances);
    return distances[distances.size() / 2];
}

Problem rowOfDiscs(int count) {
    Problem problem{{0, 0, 200.0 * count, 400}, {}};
    for (int i = 0; i < count; ++i)
        problem.elements.push_back(inCell(shapes::disc(100), {200.0 * i, 0, 200, 400}));
    return problem;
}

TEST(ContentSolver, ClosesRandomGridsUpToTheMarginInTheirOrder) {
    for (unsigned seed = 1; seed <= 6; ++seed) {
        SCOPED_TRACE(seed);
        const Solver solver = solved(shapes::randomGrid(2 + static_cast<int>(seed % 3), 4, seed));
        expectSound(solver);
        EXPECT_LE(std::ranges::max(slacksOf(solver)), 5);
        for (int i = 0; i + 1 < std::ssize(solver.problem().elements); ++i) {
            if (i % 4 != 3) {
                EXPECT_LT(inkOf(solver, i).centre().x, inkOf(solver, i + 1).centre().x);
            }
        }
    }
}

TEST(ContentSolver, GivesOneResultForOneInput) {
    const Problem problem = shapes::randomGrid(3, 3, 7);
    EXPECT_EQ(solved(problem).state().offsets, solved(problem).state().offsets);
}

TEST(ContentSolver, AnswersASmallEditWithASmallChange) {
    const State before = solved(shapes::randomGrid(3, 3, 2)).state();
    EXPECT_LT(
        medianDistance(before.offsets, solved(shapes::randomGrid(3, 3, 2, 1.02), before).state().offsets), 6);
    EXPECT_LT(medianDistance(before.offsets, solved(shapes::randomGrid(3, 3, 2), before).state().offsets), 2);
}

TEST(ContentSolver, KeepsASymmetricGridSymmetric) {
    Problem problem{{0, 0, 800, 600}, {}};
    for (int row = 0; row < 3; ++row)
        for (int column = 0; column < 4; ++column)
            problem.elements.push_back(inCell(shapes::disc(120), {column * 200.0, row * 200.0, 200, 200}));
    const Solver solver = solved(problem);
    for (int i = 0; i < 12; ++i) {
        const Vec2 own = inkOf(solver, i).centre();
        const Vec2 mirrored = inkOf(solver, i / 4 * 4 + 3 - i % 4).centre();
        EXPECT_NEAR(own.x, 800 - mirrored.x, 1);
        EXPECT_NEAR(own.y, mirrored.y, 1);
    }
}

TEST(ContentSolver, NestsAGuestInItsHostsBay) {
    const Solver solver = solved({{0, 0, 400, 500},
                                  {inCell(shapes::arch({300, 300}, 100), {0, 0, 400, 400}),
                                   inCell(shapes::block({60, 30}), {0, 400, 400, 100})}});
    expectSound(solver);
    EXPECT_LT(inkOf(solver, 1).bottom(), inkOf(solver, 0).bottom() - 100);
}

TEST(ContentSolver, DoesNotTunnelThroughAHairline) {
    Problem problem{
        {0, 0, 2000, 400},
        {inCell(shapes::ring(380, 1), {0, 0, 400, 400}, 0), inCell(shapes::disc(3), {1700, 0, 300, 400}, 0)}};
    const Solver solver = solved(problem);
    EXPECT_NEAR(inkOf(solver, 1).x - inkOf(solver, 0).right(), 1.5, 1.5);
}

TEST(ContentSolver, PartsElementsThatStartExactlyOnTopOfEachOther) {
    expectSound(
        solved({{0, 0, 600, 600}, std::vector(6, inCell(shapes::block({100, 80}), {250, 260, 100, 80}))}));
    expectSound(solved({{0, 0, 600, 600}, std::vector(3, inCell(shapes::ring(120, 2), {0, 0, 120, 120}))}));
}

TEST(ContentSolver, HoldsTheLargerOfTwoMargins) {
    Problem problem = rowOfDiscs(3);
    problem.elements[0] = inCell(shapes::disc(100), problem.elements[0].cell, 50);
    const Solver solver = solved(problem);
    EXPECT_NEAR(inkOf(solver, 1).x - inkOf(solver, 0).right(), 51, 1);
    EXPECT_NEAR(inkOf(solver, 2).x - inkOf(solver, 1).right(), 11, 1);
}

TEST(ContentSolver, MakesRoomForAFixedElementWithinAFewSteps) {
    Problem problem = rowOfDiscs(3);
    const State before = solved(problem).state();
    const Vec2 pin = before.offsets[1] + Vec2{-70, 30};
    problem.elements[0].fixed = pin;
    Solver solver(problem, before);
    EXPECT_EQ(solver.state().offsets[0], pin);
    for (int step = 0; step < 6; ++step)
        solver.step();
    EXPECT_GE(std::ranges::min(slacksOf(solver)), -1);
    EXPECT_EQ(solved(problem, solver.state()).state().offsets[0], pin);
}

TEST(ContentSolver, NamesWhatDoesNotFit) {
    const Element large = inCell(shapes::block({180, 180}), {0, 0, 200, 200});
    const Element small = inCell(shapes::block({100, 100}), {200, 0, 50, 200});
    EXPECT_EQ(solved({{0, 0, 250, 200}, {large, small}}).misfits(), std::vector{1});
    EXPECT_EQ(solved({{0, 0, 150, 200}, {large}}).misfits(), std::vector{0});
    EXPECT_TRUE(solved({{0, 0, 180, 180}, {large}}).misfits().empty());
    EXPECT_TRUE(solved({{0, 0, 10, 10}, {}}).misfits().empty());
}

TEST(ContentSolver, AnchorsIntoAnEnclosedOpeningWithoutDisturbingTheRest) {
    Problem problem{
        {0, 0, 900, 400},
        {inCell(shapes::ring(360, 20), {0, 0, 400, 400}), inCell(shapes::disc(100), {400, 0, 300, 400})}};
    const State alone = solved(problem).state();
    problem.elements.push_back(inCell(shapes::disc(60), {700, 0, 200, 400}));
    problem.elements[2].anchor = {0, {180, 18}}; // on the ring's inner edge, at the top
    const Solver solver = solved(problem);
    expectSound(solver);
    EXPECT_EQ(solver.state().offsets[0], alone.offsets[0]);
    EXPECT_EQ(solver.state().offsets[1], alone.offsets[1]);
    EXPECT_NEAR(length(inkOf(solver, 2).centre() - alone.offsets[0] - Vec2{180, 18}), 2 + 10 + 30 + 1, 1.5);
    EXPECT_GT(inkOf(solver, 2).y, inkOf(solver, 0).y);
}

} // namespace
} // namespace inlay::content
