#include "tests/support/posters.h"

#include <gmock/gmock.h>

namespace inlay::fill {
namespace {

constexpr Size portrait{1030, 1490};
// The elements of the usual poster.
enum Usual {
    Title,
    Standfirst,
    Heading,
    Intro,
    LeftChart,
    Hero,
    RightChart,
    RightText,
    FirstCard,
    Source = 14
};

/// An element's ink as boxes, a picture's cell by cell from its mask.
std::vector<Box> exactInkOf(const Problem& problem, const PageBuilder& page, const Placement& placement,
                            int i) {
    const std::optional<Mask>& mask = page.masks()[i];
    const Box& box = placement.boxes[i];
    if (!mask)
        return inkBoxesOf(problem.elements[i], box, placement.lines[i]);
    const Box& bounds = problem.elements[i].ink->bounds();
    std::vector<Box> runs;
    for (int row = 0; row < mask->rows(); ++row) {
        for (int column = 0; column < mask->columns(); ++column) {
            if (!mask->at(column, row))
                continue;
            const Box cell =
                Box::between(box.pointAt(bounds.shareAt(mask->centreOf(column - 0.5, row - 0.5))),
                             box.pointAt(bounds.shareAt(mask->centreOf(column + 0.5, row + 0.5))));
            if (column > 0 && mask->at(column - 1, row))
                runs.back() = united(runs.back(), cell);
            else
                runs.push_back(cell);
        }
    }
    return runs;
}

double distanceBetween(const Box& a, const Box& b) {
    return length({std::max({0.0, a.x - b.right(), b.x - a.right()}),
                   std::max({0.0, a.y - b.bottom(), b.y - a.bottom()})});
}

void expectSound(const Problem& problem, const PageBuilder& page, const Placement& placement) {
    std::vector<std::vector<Box>> inks;
    for (int i = 0; i < std::ssize(problem.elements); ++i) {
        inks.push_back(exactInkOf(problem, page, placement, i));
        EXPECT_LT(united(problem.area, placement.boxes[i]).area(), problem.area.area() + 1) << i;
        for (int other = 0; other < i; ++other) {
            double least = problem.area.w;
            for (const Box& a : inks[i]) {
                for (const Box& b : inks[other])
                    least = std::min(least, distanceBetween(a, b));
            }
            EXPECT_GE(least, 16 - 0.1) << i << " and " << other;
        }
    }
}

class FillSolver : public testing::Test {
protected:
    Box boxOf(int element) const { return best.placement.boxes[element]; }
    double gapBelow(int upper, int lower) const { return boxOf(lower).y - boxOf(upper).bottom(); }
    Part& partOf(int element) { return problem.tree.parts[best.structure->leaves[element]]; }

    PageBuilder page{portrait};
    Problem problem = usualPoster(page);
    Trial best = solve(problem);
};

TEST(FillProperties, RandomPostersKeepTheirMarginsAndEndsAndReachTheEdges) {
    for (unsigned seed = 1; seed <= 25; ++seed) {
        SCOPED_TRACE(seed);
        PageBuilder page(seed % 2 == 0 ? portrait : Size{1500, 1200}, seed);
        const Problem problem = randomPoster(page, seed);
        const Placement placement = solve(problem).placement;
        expectSound(problem, page, placement);
        EXPECT_EQ(placement.boxes.front().origin(), Vec2{});
        EXPECT_NEAR(placement.boxes.back().bottom(), problem.area.bottom(), 0.01);
    }
}

TEST_F(FillSolver, GivesTheRoomThatItWinsToTheMainPicture) {
    expectSound(problem, page, best.placement);
    EXPECT_EQ(best.structure->reading.main, Hero);
    EXPECT_GT(boxOf(Hero).area(), problem.elements[Hero].rough.area() * 1.3);
    EXPECT_EQ(solve(problem).placement.boxes, best.placement.boxes);
}

TEST_F(FillSolver, KeepsEdgesInLineAndCardsAlike) {
    for (const int element : {Title, Standfirst, Heading, Intro, LeftChart, FirstCard, Source})
        EXPECT_NEAR(boxOf(element).x, 0, 0.01) << element;
    const std::array charts{boxOf(FirstCard), boxOf(FirstCard + 2), boxOf(FirstCard + 4)};
    for (const Box& chart : charts) {
        EXPECT_NEAR(chart.y, charts[0].y, 0.01);
        EXPECT_NEAR(chart.w, charts[0].w, 0.01);
        EXPECT_NEAR(chart.h, charts[0].h, 0.01);
    }
    EXPECT_NEAR(charts[1].x - charts[0].right(), charts[2].x - charts[1].right(), 0.01);
    EXPECT_NEAR(charts[2].right(), portrait.w, 0.01);
}

TEST_F(FillSolver, SetsAUnitCloserThanItsNeighbours) {
    EXPECT_NEAR(gapBelow(Heading, Intro), 16, 0.01);
    EXPECT_NEAR(gapBelow(FirstCard, FirstCard + 1), 16, 0.01);
    EXPECT_GT(gapBelow(LeftChart, FirstCard), 24);
    EXPECT_GT(gapBelow(Standfirst, Heading), gapBelow(Title, Standfirst) * 2);
}

TEST_F(FillSolver, StaysPutWhenNothingHasChangedAndMatchesAFreshStartWhenMuchHas) {
    EXPECT_EQ(solve(problem, {best.choice}).placement.boxes, best.placement.boxes);
    auto& words = problem.elements[Intro].text.words;
    words.resize(words.size() * 5, words.front());
    EXPECT_LE(solve(problem, {best.choice}).cost, solve(problem).cost + 0.04);
}

TEST_F(FillSolver, FollowsTheWeights) {
    const auto with = [&](double Weights::*weight, double value) {
        Problem steered = problem;
        steered.weights.*weight = value;
        for (Element& element : steered.elements)
            element.weights.*weight = value;
        return solve(steered).placement.boxes;
    };
    EXPECT_LE(with(&Weights::growth, 0)[Hero].w, problem.elements[Hero].rough.w + 0.01);
    EXPECT_LT(with(&Weights::growth, 0.2)[Hero].w, with(&Weights::growth, 1)[Hero].w);
    const auto gapOf = [](const std::vector<Box>& boxes) {
        return boxes[FirstCard + 2].x - boxes[FirstCard].right();
    };
    EXPECT_LT(gapOf(with(&Weights::closeness, 1)) * 2, gapOf(with(&Weights::closeness, 0)));
}

TEST_F(FillSolver, ShrinksPicturesThenChartsOnASmallPageAndNeverPilesText) {
    const auto on = [&](double height) {
        problem.area.h = height;
        return solve(problem);
    };
    PageBuilder column({600, 1200});
    problem = column.finish(column.stack(
        Down, {{column.text(60), 1}, {column.cutOut(), 2}, {column.chart(), 2}, {column.text(60), 1}}));
    const Trial tight = on(700);
    EXPECT_LT(tight.placement.boxes[1].h, problem.elements[1].rough.h * 0.6);
    EXPECT_GE(tight.placement.boxes[2].area(), problem.elements[2].rough.area() * 0.74);
    const Trial tighter = on(420);
    EXPECT_LT(tighter.placement.boxes[2].h, tight.placement.boxes[2].h / 2);
    EXPECT_TRUE(offendersIn(problem, *tighter.structure, tighter.placement).empty());
    const Trial hopeless = on(200);
    EXPECT_GE(hopeless.placement.boxes[3].y, hopeless.placement.boxes[0].bottom() + 16);
    EXPECT_THAT(offendersIn(problem, *hopeless.structure, hopeless.placement), testing::Contains(3));
}

TEST_F(FillSolver, PinningAnElementWhereItIsMovesNothingFar) {
    for (const int element : {Intro, Hero, RightChart}) {
        partOf(element).fixed = boxOf(element);
        partOf(element).size = boxOf(element).size();
        const Trial pinned = solve(problem, {best.choice});
        for (int i = 0; i <= Source; ++i)
            EXPECT_LT(length(pinned.placement.boxes[i].centre() - boxOf(i).centre()), 30)
                << element << ' ' << i;
        partOf(element).fixed = std::nullopt;
        partOf(element).size = std::nullopt;
    }
}

TEST_F(FillSolver, MakesRoomForAChartThatIsPinnedAcrossThePage) {
    const Box target = Box::around(boxOf(Hero).centre(), boxOf(FirstCard).size());
    partOf(FirstCard).fixed = target;
    const Trial pinned = solve(problem, {best.choice});
    EXPECT_EQ(pinned.placement.boxes[FirstCard], target);
    expectSound(problem, page, pinned.placement);
}

} // namespace
} // namespace inlay::fill
