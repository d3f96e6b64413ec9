#pragma once

#include "core/layout/fill/placement.h"

namespace inlay::fill {

/// What is wrong with a layout. Less is better.
struct Cost {
    double conflicts = 0; ///< ink off the area, or within a margin of other ink
    double pictures = 0;  ///< below zero as they grow
    double charts = 0;
    double reading = 0; ///< lines too long or short, and broken headlines
    double holes = 0;
    double edges = 0; ///< boxes that fall short of their cells, near misses and broken lines
    double lean = 0;  ///< of the ink's weight, away from the middle

    double total() const { return conflicts + pictures + charts + reading + holes + edges + lean; }
};

Cost costOf(const Problem& problem, const Structure& structure, const Placement& placement);

/// The elements that leave the area, or come within a margin of other ink. One with an empty box is left out.
std::vector<int> offendersIn(const Problem& problem, const Structure& structure, const Placement& placement);

/// Whether an element is inside the area and keeps its margins, wherever the elements have been moved to
/// since.
bool isClear(const Problem& problem, const Placement& placement, int element);

} // namespace inlay::fill
