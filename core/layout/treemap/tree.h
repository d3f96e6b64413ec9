#pragma once

#include <cstdint>
#include <vector>

namespace inlay::treemap {

/// Nodes in breadth-first order, so that siblings are neighbours. The root is node 0.
struct Tree {
    std::vector<double> sizes; ///< a group's is the sum of its children's
    /// One more than there are nodes: a node's children end where the next one's begin.
    std::vector<std::uint32_t> firstChild;

    std::uint32_t nodeCount() const { return static_cast<std::uint32_t>(sizes.size()); }
    std::uint32_t childCount(std::uint32_t node) const { return firstChild[node + 1] - firstChild[node]; }
    bool isLeaf(std::uint32_t node) const { return childCount(node) == 0; }
};

} // namespace inlay::treemap
