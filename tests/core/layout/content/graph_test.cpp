#include "core/layout/content/central.h"

#include <gtest/gtest.h>

#include <random>

namespace inlay::content {
namespace {

std::vector<Box> evenCells(int rows, int columns, double gap = 0) {
    std::vector<Box> cells;
    for (int row = 0; row < rows; ++row)
        for (int column = 0; column < columns; ++column)
            cells.push_back({column * 100.0, row * 100.0, 100 - gap, 100 - gap});
    return cells;
}

std::vector<int> centralOf(std::span<const GraphNode> nodes, std::span<const Link> links) {
    const std::vector<bool> central = findCentral(nodes, links);
    std::vector<int> indices;
    for (int i = 0; i < std::ssize(central); ++i)
        if (central[i])
            indices.push_back(i);
    return indices;
}

TEST(Adjacency, LinksOnlyCellsThatFaceEachOther) {
    for (const double gap : {0.0, 30.0}) {
        EXPECT_EQ(linksBetween(evenCells(1, 3, gap)), (std::vector<Link>{{0, 1, {1, 0}}, {1, 2, {1, 0}}}));
        EXPECT_EQ(linksBetween(evenCells(3, 3, gap)).size(), 12U);
    }
}

TEST(Adjacency, ReadsAHandArrangement) {
    const std::vector<Box> cells{
        {0, 0, 100, 100}, {80, 20, 100, 50}, {10, 300, 50, 50}, {500, 500, 50, 50}, {}};
    EXPECT_EQ(linksBetween(cells), (std::vector<Link>{{0, 1, {}}, {0, 2, {0, 1}}}));
}

TEST(Central, IsTheCellThatAllOthersTouch) {
    const std::vector<Box> cells{
        {0, 0, 300, 50}, {0, 50, 100, 100}, {0, 150, 100, 100}, {100, 50, 100, 200}, {200, 50, 100, 200}};
    EXPECT_EQ(centralOf(std::vector<GraphNode>(5), linksBetween(cells)), std::vector{3});
}

TEST(Central, IsSymmetricInASymmetricGrid) {
    for (int rows = 1; rows <= 6; ++rows) {
        for (int columns = 1; columns <= 6; ++columns) {
            const auto central =
                findCentral(std::vector<GraphNode>(rows * columns), linksBetween(evenCells(rows, columns)));
            for (int i = 0; i < rows * columns; ++i) {
                EXPECT_EQ(central[i], central[i / columns * columns + columns - 1 - i % columns]);
                EXPECT_EQ(central[i], central[rows * columns - 1 - i]);
            }
        }
    }
}

TEST(Central, FollowsTheDesignerEitherWay) {
    const auto links = linksBetween(evenCells(1, 3));
    EXPECT_EQ(centralOf(std::vector<GraphNode>{{}, {1, false}, {}}, links), (std::vector{0, 2}));
    EXPECT_EQ(centralOf(std::vector<GraphNode>{{1, true}, {}, {1, true}}, links), (std::vector{0, 2}));
    EXPECT_TRUE(centralOf(std::vector<GraphNode>(3, {1, false}), links).empty());
}

TEST(Central, CoversAnyGraph) {
    std::mt19937 random(1);
    for (int trial = 0; trial < 100; ++trial) {
        constexpr int count = 15;
        std::vector<Link> links;
        for (int a = 0; a < count; ++a)
            for (int b = a + 1; b < count; ++b)
                if (random() % 10 == 0)
                    links.push_back({a, b, {}});
        const auto central = findCentral(std::vector<GraphNode>(count), links);
        std::vector<bool> covered = central;
        for (const Link& link : links)
            if (central[link.first] || central[link.second])
                covered[link.first] = covered[link.second] = true;
        EXPECT_EQ(covered, std::vector<bool>(count, true)) << "trial " << trial;
    }
}

} // namespace
} // namespace inlay::content
