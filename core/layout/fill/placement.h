#pragma once

#include "core/layout/fill/structure.h"

namespace inlay::fill {

/// Where everything lies.
struct Placement {
    std::vector<Box> cells; ///< by part
    /// By element: a text's block, a chart's box, or the bounds of other ink.
    std::vector<Box> boxes;
    std::vector<std::vector<double>> lines; ///< by element: the widths of a text's lines
    int brokenLines = 0;                    ///< edges that were in line, and cannot be now
};

/// How texts are broken into lines.
enum class Wrapping { Estimated, Exact };

/// Lays the page out. `stretches` holds, by part, the logarithm of how much longer than it was a part wants
/// to be along its row or column.
Placement place(const Problem& problem, const Structure& structure, std::span<const double> stretches,
                Wrapping wrapping);

/// Boxes that together cover an element's ink.
std::vector<Box> inkBoxesOf(const Element& element, const Box& box, const std::vector<double>& lines);

} // namespace inlay::fill
