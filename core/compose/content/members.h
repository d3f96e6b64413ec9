#pragma once

#include "core/compose/arranger.h"
#include "core/layout/fill/problem.h"

namespace inlay {

/// What a content group lays out, once its grids have dissolved into it.
struct Members {
    std::vector<Cell> cells;   ///< one for each element, in painting order
    std::vector<Region> grids; ///< the dissolved ones, parents first
    /// The same as rows and columns. The children of a hand arrangement's root are in no order yet.
    fill::Tree tree;
    std::vector<const Node*> nodes; ///< by part
};

/// How a fill may resize the element.
fill::Kind fillKindOf(const Node& element);

/// Throws InputError past the limit on elements.
Members membersOf(const Node& group, Size size);

/// Where the corner of an element's cell must lie in a group of that size, if it is pinned or locked.
std::optional<Vec2> fixedCorner(const Cell& cell, Size size);

/// A setting that an element takes from its content group, unless it has its own.
double inherited(const NumberField& setting, const Node& element, const Node& group);

/// The page's guides that lie across the group, measured from its corner. Only the root has any.
std::array<std::vector<double>, 2> guidesAcross(const Node& group, const Document& document);

/// A child's contents, turned as its cell is, and measured from the cell's corner.
Contents contentsOf(const Arranger& child, const Cell& cell);

} // namespace inlay
