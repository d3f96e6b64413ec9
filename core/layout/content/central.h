#pragma once

#include "core/layout/content/adjacency.h"

#include <optional>

namespace inlay::content {

struct GraphNode {
    double size = 1;             ///< settles ties
    std::optional<bool> central; ///< the designer's choice
};

/// Which nodes are central: a small set that every other node is next to, as far as the designer's choices
/// allow. Equal candidates are taken together, so a symmetric graph has a symmetric answer.
std::vector<bool> findCentral(std::span<const GraphNode> nodes, std::span<const Link> links);

} // namespace inlay::content
