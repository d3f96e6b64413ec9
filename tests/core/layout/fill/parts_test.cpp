#include "core/layout/fill/arrangements.h"
#include "core/layout/fill/slicing.h"
#include "core/layout/fill/stack.h"
#include "tests/support/posters.h"
#include "tests/support/shapes.h"

#include <gmock/gmock.h>

#include <numeric>

namespace inlay::fill {
namespace {

TEST(InkMap, NeverMissesInkAndErrsByACellAtMost) {
    std::mt19937 random(3);
    const Mask mask = shapes::star(80, random);
    const InkMap ink(mask);
    const Box place{100, 50, ink.bounds().w * 2, ink.bounds().h * 2};
    const auto hasInk = [&](const Box& box) {
        for (int row = 0; row < mask.rows(); ++row) {
            for (int column = 0; column < mask.columns(); ++column) {
                const Vec2 centre = place.pointAt(ink.bounds().shareAt(mask.centreOf(column, row)));
                if (mask.at(column, row) && Box::around(centre, {2, 2}).intersects(box))
                    return true;
            }
        }
        return false;
    };
    Dice dice(1);
    for (int trial = 0; trial < 400; ++trial) {
        const Box box{dice.between(80, 270), dice.between(30, 220), dice.between(1, 30), dice.between(1, 30)};
        EXPECT_TRUE(ink.touches(place, box) ? hasInk(box.grown(2)) : !hasInk(box)) << trial;
    }
    EXPECT_FALSE(ink.rectangular());
    EXPECT_TRUE(InkMap(shapes::block({30, 20})).rectangular());
}

TEST(Stack, FillsItsRoomWithinEachRangeAndNeverOverlaps) {
    Dice dice(2);
    for (int trial = 0; trial < 300; ++trial) {
        std::vector<Entry> entries(2 + dice.below(4));
        for (Entry& entry : entries) {
            const double least = dice.between(20, 100);
            entry = {
                {{least, least / 2, least / 4}, least * dice.between(1, 4)}, dice.between(1, 5), 10, true};
        }
        const Range all = endToEnd(entries);
        const double room = dice.between(all.least[2], all.most);
        const Stack stack(entries, {0, room});
        EXPECT_NEAR(stack.places().back().to, room, 1e-6);
        for (std::size_t k = 0; k < entries.size(); ++k) {
            const Interval place = stack.places()[k];
            EXPECT_NEAR(place.from, k == 0 ? 0 : stack.places()[k - 1].to + 10, 1e-6);
            EXPECT_GE(place.length() + 1e-6, entries[k].range.least[room >= all.least[0] ? 0 : 2]);
            EXPECT_LE(place.length() - 1e-6, entries[k].range.most);
        }
    }
}

TEST(TextShape, BalancingKeepsTheCountOfLinesAndLeavesNoWidow) {
    const TextShape text{std::vector<Word>(7, {100, 10})};
    EXPECT_THAT(wrapWords(text, 700), testing::ElementsAre(650, 100));
    EXPECT_THAT(wrapWords(text, balancedWidth(text, 700)), testing::ElementsAre(430, 320));
}

/// The tree as brackets around its elements' numbers: round for a row and square for a column.
std::string outlineOf(const Tree& tree, int index) {
    const Part& part = tree.parts[index];
    if (part.isLeaf())
        return std::to_string(part.element);
    std::string outline(1, part.axis == Across ? '(' : '[');
    for (const int child : part.children)
        outline.append(outline.size() > 1 ? " " : "").append(outlineOf(tree, child));
    return outline + (part.axis == Across ? ')' : ']');
}

TEST(Slicing, RecoversAGridFromItsJitteredFrames) {
    for (unsigned seed = 1; seed <= 10; ++seed) {
        PageBuilder page({1030, 1490}, seed);
        Problem problem = usualPoster(page);
        Dice dice(seed);
        Tree tree;
        for (int i = 0; i < std::ssize(problem.elements); ++i) {
            Box& rough = problem.elements[i].rough;
            rough = rough.translated({dice.between(-6, 6), dice.between(-6, 6)});
            tree.add({.element = i, .rough = rough});
        }
        std::vector<int> parts(problem.elements.size());
        std::iota(parts.begin(), parts.end(), 0);
        const int root = sliceIntoParts(tree, parts, problem.elements);
        EXPECT_EQ(outlineOf(tree, root), "[0 1 ([2 3 4] 5 [6 7]) ([8 9] [10 11] [12 13]) 14]") << seed;
    }
}

TEST(Reading, FindsUnitsAndEnds) {
    PageBuilder page({1030, 1490});
    const Problem problem = usualPoster(page);
    const Reading reading = readPage(problem.tree, problem.elements);
    EXPECT_EQ(reading.headerParts, 2);
    EXPECT_TRUE(reading.hasFooter);
    EXPECT_THAT(unitsOf(problem.tree, reading, problem.elements.size()),
                testing::ElementsAre(0, 0, 2, 2, 2, -1, 6, 6, 8, 8, 10, 10, 12, 12, -1));
}

TEST(Arrangements, DifferAndKeepUnitsOrderAndEnds) {
    PageBuilder page({1030, 1490});
    const Problem problem = usualPoster(page);
    std::vector<Arrangement> all = arrangementsOf(problem);
    std::ranges::for_each(all, judge);
    const std::vector<Arrangement> best = bestOf(all, solve(problem).placement.boxes, 5);
    EXPECT_GE(best.size(), 3U);
    std::set<std::string> outlines{outlineOf(problem.tree, problem.tree.root)};
    for (const Arrangement& each : best) {
        const Tree& tree = each.problem.tree;
        EXPECT_TRUE(outlines.insert(outlineOf(tree, tree.root)).second);
        EXPECT_THAT(outlineOf(tree, tree.root), testing::HasSubstr("[8 9]"));
        std::vector<int> order;
        tree.forEachElement(tree.root, [&](int i) { order.push_back(i); });
        EXPECT_EQ(std::erase(order, each.lead), 1U);
        EXPECT_EQ(order.size(), 14U);
        EXPECT_TRUE(std::ranges::is_sorted(order));
    }
}

} // namespace
} // namespace inlay::fill
