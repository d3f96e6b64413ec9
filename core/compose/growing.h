#pragma once

#include "core/document/node.h"

namespace inlay {

/// The height that a node needs at that width for the texts in it that grow, or 0 if it has none.
double neededHeight(const Node& node, double width);

/// The same for each of a column's cells. If any needs some, each of the others gets a little, so that none
/// is squeezed away.
std::vector<double> neededHeights(std::span<const Node* const> cells, double width);

/// The children that have a cell in a grid.
std::vector<const Node*> flowingChildren(const Node& group);

} // namespace inlay
