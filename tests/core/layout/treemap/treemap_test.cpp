#include "core/layout/treemap/block.h"
#include "core/layout/treemap/treemap.h"
#include "tests/support/trees.h"

#include <gtest/gtest.h>

#include <numeric>

namespace inlay::treemap {
namespace {

constexpr Box page{10, 20, 960, 500};
constexpr int presetCount = 10;

std::vector<Box> tiled(const Tree& tree, const Tiling& tiling, const Spacing& spacing = {},
                       const Box& box = page) {
    return layOut(tree, box, std::vector{tiling}, spacing);
}

bool lies(const Box& cell, const Box& inside) {
    const Box room = inside.grown(1e-6);
    return room.contains(cell.origin()) && room.contains({cell.right(), cell.bottom()});
}

/// Children lie in their group, and none overlap.
void expectSound(const Tree& tree, const std::vector<Box>& cells) {
    for (std::uint32_t group = 0; group < tree.nodeCount(); ++group) {
        for (std::uint32_t a = tree.firstChild[group]; a < tree.firstChild[group + 1]; ++a) {
            ASSERT_EQ(cells[a].empty(), tree.sizes[a] == 0) << a;
            ASSERT_TRUE(cells[a].empty() || lies(cells[a], cells[group])) << a;
            for (std::uint32_t b = tree.firstChild[group]; b < a; ++b)
                ASSERT_LT(intersected(cells[a], cells[b]).area(), 1e-6) << a << " and " << b;
        }
    }
}

void expectExactAreas(const Tree& tree, const std::vector<Box>& cells) {
    for (std::uint32_t node = 0; node < tree.nodeCount(); ++node) {
        const double area = page.area() * (tree.sizes[node] / tree.sizes[0]);
        ASSERT_NEAR(cells[node].area(), area, area * 1e-9) << node;
    }
}

void expectExactPaving(const Tree& tree, const Tiling& tiling) {
    const std::vector<Box> cells = tiled(tree, tiling);
    expectSound(tree, cells);
    expectExactAreas(tree, cells);
}

double sumOfAspects(const Tree& tree, const std::vector<Box>& cells) {
    double sum = 0;
    for (std::uint32_t node = 0; node < tree.nodeCount(); ++node)
        sum += tree.isLeaf(node) ? aspectOf(cells[node].w, cells[node].h) : 0;
    return sum;
}

/// Tries every way to cut blocks from descending sizes.
double lowestSumOfAspects(std::span<const double> sizes, Size free) {
    double lowest = sizes.empty() ? 0 : std::numeric_limits<double>::infinity();
    const double total = std::accumulate(sizes.begin(), sizes.end(), 0.0);
    for (const Size turned : {free, Size{free.h, free.w}}) {
        for (std::size_t count = 1; count <= sizes.size(); ++count) {
            const double sum = std::accumulate(sizes.begin(), sizes.begin() + count, 0.0);
            const double width = turned.w * sum / total;
            double cost = lowestSumOfAspects(sizes.subspan(count), {turned.w - width, turned.h});
            for (const double size : sizes.first(count))
                cost += aspectOf(width, turned.h * size / sum);
            lowest = std::min(lowest, cost);
        }
    }
    return lowest;
}

TEST(Treemap, EveryCombinationOfFunctionsPavesExactly) {
    unsigned seed = 0;
    for (int score = 0; score <= static_cast<int>(Score::PivotSplit); ++score)
        for (int phrase = 0; phrase <= static_cast<int>(Phrase::BestSide); ++phrase)
            for (int recurse = 0; recurse <= static_cast<int>(Recurse::Slivers); ++recurse)
                for (int start = 0; start <= static_cast<int>(Start::Alternate); ++start) {
                    SCOPED_TRACE(++seed);
                    expectExactPaving(randomTree(2, 1, 9, seed),
                                      {static_cast<Score>(score), static_cast<Phrase>(phrase),
                                       static_cast<Recurse>(recurse), static_cast<Start>(start),
                                       static_cast<Order>(seed % 3)});
                }
}

TEST(Treemap, TinyItemsBesideHugeOnesKeepTheirAreas) {
    const Tree tree = flatTree(std::vector{1e-6, 3e18, 2.0, 5e9, 7e-6, 1e18, 4.0});
    for (int preset = 0; preset < presetCount; ++preset)
        expectExactPaving(tree, tilingOf(static_cast<Preset>(preset)));
}

TEST(Treemap, APageOfAnyScaleGivesTheSameCells) {
    const Tree tree = randomTree(2, 3, 12, 5);
    for (int preset = 0; preset < presetCount; ++preset) {
        const auto small = tiled(tree, tilingOf(static_cast<Preset>(preset)), {}, {0, 0, 9.6, 5});
        const auto large = tiled(tree, tilingOf(static_cast<Preset>(preset)), {}, {0, 0, 9600, 5000});
        for (std::size_t i = 0; i < small.size(); ++i)
            ASSERT_LT(length(small[i].centre() * 1000 - large[i].centre()), 1e-6) << preset;
    }
}

TEST(Treemap, ZerosChangeNothing) {
    for (int preset = 0; preset < presetCount; ++preset) {
        const Tiling tiling = tilingOf(static_cast<Preset>(preset));
        std::vector<Box> withZeros =
            tiled(flatTree(std::vector<double>{0, 3, 0, 41, 9, 0, 1, 28, 0}), tiling);
        std::erase(withZeros, Box{});
        EXPECT_EQ(withZeros, tiled(flatTree(std::vector<double>{3, 41, 9, 1, 28}), tiling)) << preset;
    }
}

TEST(Treemap, EachStanceStartsInItsOwnCorner) {
    const Tree tree = flatTree(std::vector<double>(4, 1));
    const std::vector<std::pair<Vec2, Vec2>> firstTwo{{{0, 0}, {0, 1}}, {{0, 1}, {0, 0}}, {{0, 0}, {1, 0}},
                                                      {{1, 0}, {0, 0}}, {{1, 0}, {1, 1}}, {{1, 1}, {1, 0}},
                                                      {{0, 1}, {1, 1}}, {{1, 1}, {0, 1}}};
    for (std::size_t start = 0; start < firstTwo.size(); ++start) {
        const auto cells = tiled(tree, {.start = static_cast<Start>(start)}, {}, {0, 0, 2, 2});
        EXPECT_EQ(std::pair(cells[1].origin(), cells[2].origin()), firstTwo[start]) << start;
    }
}

TEST(Treemap, SpiralsAndZigzagsKeepNeighboursTouching) {
    for (const Preset preset : {Preset::Spiral, Preset::Zigzag}) {
        const std::vector<Box> cells = tiled(randomTree(1, 80, 80, 4), tilingOf(preset));
        for (std::size_t i = 2; i < cells.size(); ++i)
            EXPECT_TRUE(cells[i].grown(1e-6).intersects(cells[i - 1])) << i;
    }
}

TEST(Treemap, SquarifyGivesTheExampleOfBrulsHuizingAndVanWijk) {
    const auto cells = tiled(flatTree(std::vector<double>{6, 6, 4, 3, 2, 2, 1}), {}, {}, {0, 0, 6, 4});
    const std::vector widths{3.0, 3.0, 12 / 7.0, 9 / 7.0, 1.2, 1.2, 0.6};
    for (std::size_t i = 0; i < widths.size(); ++i)
        EXPECT_NEAR(cells[i + 1].w, widths[i], 1e-12) << i;
}

TEST(Treemap, BestIsNeverWorseThanSquarify) {
    for (unsigned seed = 0; seed < 60; ++seed) {
        const Tree tree = randomTree(1 + static_cast<int>(seed % 3), 1, 8, seed);
        const Spacing spacing = seed % 2 == 0 ? Spacing{} : Spacing{3, 18};
        expectExactPaving(tree, tilingOf(Preset::Best));
        EXPECT_LE(sumOfAspects(tree, tiled(tree, tilingOf(Preset::Best), spacing)),
                  sumOfAspects(tree, tiled(tree, {}, spacing)) + 1e-9)
            << seed;
    }
}

TEST(Treemap, BestComesWithinAPercentOfAnExhaustiveSearch) {
    for (unsigned seed = 0; seed < 30; ++seed) {
        const Tree tree = randomTree(1, 2, 8, seed);
        std::vector<double> sizes(tree.sizes.begin() + 1, tree.sizes.end());
        std::ranges::sort(sizes, std::greater());
        EXPECT_LE(sumOfAspects(tree, tiled(tree, tilingOf(Preset::Best))),
                  1.01 * lowestSumOfAspects(sizes, page.size()))
            << seed;
    }
}

TEST(Treemap, PaddingAndHeadersSqueezeNoLeafAway) {
    for (unsigned seed = 0; seed < 20; ++seed) {
        const Tree tree = randomTree(3, 1, 12, seed);
        expectSound(
            tree, tiled(tree, tilingOf(static_cast<Preset>(seed % presetCount)), {50, 40}, {0, 0, 200, 150}));
    }
}

TEST(Treemap, EachLevelTakesItsOwnTiling) {
    const Tree tree = randomTree(2, 6, 6, 1);
    const auto cells = layOut(tree, page, std::vector{tilingOf(Preset::SliceDice), Tiling()});
    for (std::uint32_t group = 1; group <= 6; ++group) {
        EXPECT_EQ(cells[group].h, page.h);
        const auto first = tree.firstChild[group];
        const auto alone = tiled(flatTree(std::span(tree.sizes).subspan(first, 6)), {}, {}, cells[group]);
        EXPECT_EQ(cells[first + 3], alone[4]);
    }
}

TEST(Treemap, PivotsCopeWithALongSortedList) {
    std::vector<double> sizes(200'000);
    std::iota(sizes.begin(), sizes.end(), 1);
    const Tree tree = flatTree(sizes);
    expectExactAreas(tree, tiled(tree, tilingOf(Preset::PivotSize)));
}

} // namespace
} // namespace inlay::treemap
