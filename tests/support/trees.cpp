#include "tests/support/trees.h"

#include <numeric>
#include <random>

namespace inlay::treemap {
namespace {

/// Gives the last nodes those sizes as leaves, and their groups the sums.
void addLeaves(Tree& tree, std::span<const double> sizes) {
    const auto groups = static_cast<std::uint32_t>(tree.firstChild.size());
    tree.sizes.resize(groups);
    tree.sizes.insert(tree.sizes.end(), sizes.begin(), sizes.end());
    tree.firstChild.resize(tree.nodeCount() + 1, tree.nodeCount());
    for (std::uint32_t group = groups; group-- > 0;)
        tree.sizes[group] = std::accumulate(tree.sizes.begin() + tree.firstChild[group],
                                            tree.sizes.begin() + tree.firstChild[group + 1], 0.0);
}

} // namespace

Tree flatTree(std::span<const double> sizes) {
    Tree tree{{}, {1}};
    addLeaves(tree, sizes);
    return tree;
}

Tree randomTree(int levels, int fewest, int most, unsigned seed) {
    std::mt19937 random(seed);
    Tree tree;
    std::uint32_t nodes = 1;
    for (int level = 0; level < levels; ++level) {
        for (const std::uint32_t end = nodes; tree.firstChild.size() < end;) {
            tree.firstChild.push_back(nodes);
            nodes += std::uniform_int_distribution(fewest, most)(random);
        }
    }
    std::vector<double> sizes(nodes - tree.firstChild.size());
    std::lognormal_distribution spread(5.0, 1.0);
    for (double& size : sizes)
        size = spread(random);
    addLeaves(tree, sizes);
    return tree;
}

} // namespace inlay::treemap
