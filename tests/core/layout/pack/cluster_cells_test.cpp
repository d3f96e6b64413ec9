#include "core/layout/pack/cluster_cells.h"

#include <gtest/gtest.h>

#include <random>

namespace inlay::pack {
namespace {

constexpr Box box{20, 30, 1200, 900};

TEST(ClusterCells, KeepTheirGuttersAndShareTheRoomUnderTheirHeadings) {
    for (unsigned seed = 1; seed <= 20; ++seed) {
        std::mt19937 random(seed);
        std::vector<ClusterNeeds> needs(2 + seed % 9);
        for (ClusterNeeds& each : needs)
            each = {.area = 2.0 + random() % 10, .heading = 30};
        const std::vector<Box> cells = cutIntoCells(Container(box), box, needs, 20, 0);
        std::vector<double> roomEach;
        for (std::size_t i = 0; i < cells.size(); ++i) {
            EXPECT_NEAR(intersected(box, cells[i]).area(), cells[i].area(), 1e-3);
            for (std::size_t before = 0; before < i; ++before) {
                EXPECT_FALSE(cells[i].grown(19.99).intersects(cells[before]));
                EXPECT_TRUE(cells[i].y > cells[before].bottom() || cells[i].x > cells[before].right());
            }
            roomEach.push_back(cells[i].w * (cells[i].h - 30) / needs[i].area);
        }
        EXPECT_LT(std::ranges::max(roomEach) / std::ranges::min(roomEach), 1.15) << seed;
    }
}

TEST(ClusterCells, LieByTheirSeeds) {
    const std::vector<ClusterNeeds> needs{{.area = 1, .seed = Vec2{1000, 200}},
                                          {.area = 1, .seed = Vec2{600, 800}},
                                          {.area = 1, .seed = Vec2{200, 200}}};
    const std::vector<Box> cells = cutIntoCells(Container(box), box, needs, 20, 0);
    for (std::size_t i = 0; i < cells.size(); ++i)
        EXPECT_TRUE(cells[i].contains(needs[i].seed.value_or(Vec2{}))) << i;
}

TEST(ClusterCells, ASmallClusterIsWideEnoughForItsElement) {
    const std::vector<ClusterNeeds> needs{{.area = 40}, {.area = 1, .least = {110, 110}}, {.area = 20}};
    const Box cell = cutIntoCells(Container(box), box, needs, 20, 0)[1];
    EXPECT_GT(std::min(cell.w, cell.h), 105);
}

} // namespace
} // namespace inlay::pack
