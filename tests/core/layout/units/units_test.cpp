#include "core/layout/units/shares.h"
#include "core/layout/units/unit_grid.h"

#include <gmock/gmock.h>

#include <numeric>
#include <random>

namespace inlay::units {
namespace {

/// Tries every count of rows from one upward.
std::size_t rowsByTrial(std::size_t count, Size box, const UnitShape& shape) {
    for (std::size_t rows = 1;; ++rows) {
        const double height = box.h / (rows * (1 + shape.gap.y) - shape.gap.y);
        const double columns = std::ceil(static_cast<double>(count) / rows);
        if (shape.aspect * height * (columns + (columns - 1) * shape.gap.x) <= box.w * (1 + 1e-12))
            return rows;
    }
}

TEST(UnitGrid, FindsTheLargestUnitAndTouchesAllFourEdges) {
    std::mt19937 random(1);
    const auto between = [&random](double low, double high) {
        return std::uniform_real_distribution(low, high)(random);
    };
    for (int trial = 0; trial < 50'000; ++trial) {
        const Box box{5, 7, between(20, 1500), between(20, 1500)};
        const UnitShape shape{between(0.3, 3), {between(0, 1.5), between(0, 1.5)}};
        const std::size_t count = 1 + random() % 400;
        const UnitGrid grid = fillBox(count, box, shape);
        ASSERT_EQ(grid.rows, std::min(rowsByTrial(count, box.size(), shape), count)) << trial;
        ASSERT_NEAR(grid.unit.w / grid.unit.h, shape.aspect, 1e-9);
        if (count > 1) {
            ASSERT_NEAR(grid.extent().h, box.h, 1e-6);
            ASSERT_GE(grid.step.y, grid.unit.h * (1 + shape.gap.y) - 1e-9);
        }
        if (grid.columns() > 1) {
            ASSERT_NEAR(grid.cell(count - 1).right(), box.right(), 1e-6);
            ASSERT_GE(grid.step.x, grid.unit.w * (1 + shape.gap.x) - 1e-9);
        }
    }
}

TEST(UnitGrid, FindsTheRowsThatThePrintedQuadraticSkips) {
    EXPECT_EQ(fillBox(57, {0, 0, 202, 897}, {2, {0.5, 1}}).rows, 19);
}

TEST(UnitGrid, APageOfAnyScaleGivesTheSameGrid) {
    const UnitShape shape{0.7, {0.2, 0.1}};
    for (std::size_t count = 1; count < 500; ++count) {
        const UnitGrid usual = fillBox(count, {0, 0, 613, 377}, shape);
        for (const double scale : {1e-3, 30.0}) {
            const UnitGrid scaled = fillBox(count, {0, 0, 613 * scale, 377 * scale}, shape);
            ASSERT_EQ(scaled.rows, usual.rows);
            ASSERT_NEAR(scaled.unit.h / scale, usual.unit.h, 1e-9);
        }
    }
}

TEST(UnitGrid, SpacesASingleColumnEvenly) {
    const UnitGrid grid = fillBox(3, {0, 0, 40, 900}, {1, {0.2, 0.2}});
    EXPECT_EQ(grid.cell(0), (Box{0, 0, 40, 40}));
    EXPECT_EQ(grid.cell(1), (Box{0, 430, 40, 40}));
    EXPECT_EQ(grid.cell(2), (Box{0, 860, 40, 40}));
}

TEST(UnitGrid, GroupsSideBySideShareOneUnitAndStayApart) {
    std::mt19937 random(2);
    for (int trial = 0; trial < 2000; ++trial) {
        std::vector<std::size_t> counts(2 + random() % 6);
        std::ranges::generate(counts, [&random] { return random() % 200; });
        const Box box{0, 0, 100.0 + random() % 900, 50.0 + random() % 500};
        const auto grids = fillSideBySide(counts, box, {1, {0.1, 0.1}}, 60);
        ASSERT_EQ(grids.size(), counts.size());
        for (std::size_t i = 1; i < grids.size(); ++i) {
            ASSERT_EQ(grids[i].unit, grids[0].unit);
            ASSERT_GE(grids[i].origin.x, grids[i - 1].extent().right() + grids[i].unit.w);
        }
        ASSERT_LE(grids.back().extent().right(), box.w + 1e-6);
    }
    // Two squares of four units, one unit apart.
    const Box last = fillSideBySide(std::vector<std::size_t>{4, 4}, {0, 0, 50, 20}, {}, 0)[1].cell(3);
    EXPECT_NEAR(last.x, 40, 1e-6);
    EXPECT_EQ(last.size(), (Size{10, 10}));
}

TEST(Shares, AddUpExactlyAndStayWithinOneOfTheirQuota) {
    EXPECT_THAT(apportion(std::vector{31.4, 31.4, 0.0, 31.4, 5.8}, 100),
                testing::ElementsAre(32, 31, 0, 31, 6));
    std::mt19937 random(3);
    for (int trial = 0; trial < 2000; ++trial) {
        std::vector<double> amounts(1 + random() % 12);
        std::ranges::generate(amounts, [&random] { return std::lognormal_distribution(0.0, 2.0)(random); });
        const std::size_t total = random() % 1000;
        const auto shares = apportion(amounts, total);
        ASSERT_EQ(std::reduce(shares.begin(), shares.end()), total);
        for (std::size_t i = 0; i < shares.size(); ++i)
            ASSERT_NEAR(shares[i], amounts[i] / std::reduce(amounts.begin(), amounts.end()) * total, 1);
    }
}

TEST(Shares, AUnitStandsForARoundAmount) {
    EXPECT_EQ(roundUnitAmount(7.3e9, 500), 2e7);
    EXPECT_EQ(roundUnitAmount(500, 500), 1);
    EXPECT_EQ(roundUnitAmount(3000, 500), 10);
}

} // namespace
} // namespace inlay::units
