#include "core/layout/pack/kernel.h"
#include "tests/support/plates.h"

#include <gtest/gtest.h>

namespace inlay::pack {
namespace {

TEST(PackKernel, ClaimsAsScalarCodeDoesAtEveryWidth) {
    constexpr int stride = 80;
    constexpr int rows = 3;
    std::mt19937 random(1);
    for (int columns = 1; columns < 70; ++columns) {
        std::vector<std::uint32_t> cells(std::size_t{stride} * rows);
        std::vector<std::uint16_t> distances(cells.size());
        std::ranges::generate(cells, std::ref(random));
        std::ranges::generate(distances, std::ref(random));
        std::vector<std::uint32_t> expected = cells;
        for (int i = 0; i < stride * rows; ++i)
            if (i % stride < columns)
                expected[i] = std::min(expected[i], std::uint32_t{distances[i]} << kernel::ownerBits | 7);
        kernel::claim(cells.data(), stride, distances.data(), stride, columns, rows, 7);
        ASSERT_EQ(cells, expected) << columns;
    }
}

TEST(PackKernel, FindsTheBordersThatScalarCodeDoes) {
    std::mt19937 random(2);
    const auto cell = [&] { return random() << kernel::ownerBits | (random() % 5 == 0 ? 1 : 0); };
    for (int columns = 1; columns < 70; ++columns) {
        std::vector<std::uint32_t> row(columns + kernel::overrun);
        std::vector<std::uint32_t> below(row.size());
        std::ranges::generate(row, cell);
        std::ranges::generate(below, cell);
        std::vector<std::int32_t> expected;
        for (int x = 0; x < columns; ++x)
            if (((row[x] ^ row[x + 1]) | (x % 2 == 0 ? row[x] ^ below[x] : 0)) & kernel::ownerMask)
                expected.push_back(x);
        std::vector<std::int32_t> found(row.size());
        found.resize(kernel::findBorders(row.data(), &row[1], below.data(), columns, found.data()));
        ASSERT_EQ(found, expected) << columns;
    }
}

TEST(PackVoronoi, GivesEachCellToTheNearestOutline) {
    Problem problem = plates::randomStars(20, Container({0, 0, 500, 300}), 0.5, 3);
    for (int i = 0; i < 20; ++i)
        problem.elements[i].angle = 17 * i;
    const Plate plate(problem, plates::spreadOut(problem).state);
    Voronoi voronoi(plate);
    const Grid& grid = voronoi.grid();
    const std::vector<int> owners = voronoi.owners();

    // A stamp lies on whole cells, so two that nearly tie may change places.
    const double tolerance = 1.5 * grid.pitch;
    for (int cell = 0; cell < std::ssize(owners); ++cell) {
        const int row = cell / grid.columns;
        const Vec2 point = grid.toPage(cell % grid.columns, row);
        const auto distanceTo = [&](int owner) {
            return owner == Voronoi::wall ? problem.container.clearance(point)
                                          : plate[owner].distanceTo(point);
        };
        double least = distanceTo(Voronoi::wall);
        for (int i = 0; i < plate.size(); ++i)
            least = std::min(least, distanceTo(i));
        if (least < (voronoi.reach() - 2) * grid.pitch) {
            ASSERT_LE(distanceTo(owners[cell]), least + tolerance) << point.x << ", " << point.y;
        }
    }
}

} // namespace
} // namespace inlay::pack
