#pragma once

#include "core/layout/fill/reading.h"

namespace inlay::fill {

/// What must stay true of one part while its size changes.
struct Rules {
    int parent = -1;
    int next = -1; ///< in its row or column
    double gapBefore = 0;
    /// The first of the parts that keep one length along their rows or columns.
    int model = 0;
    bool hasLikes = false;
    /// Whether it is a row of like pictures, which share their top, their bottom and their gaps.
    bool isShelf = false;
    /// Whether its two ends along its parent's axis are edges that the eye lines up.
    std::array<bool, 2> straight{};
    /// The lines that those ends were on, or -1.
    std::array<int, 2> lines{-1, -1};
    /// Where it lies in a cell that it does not fill, as shares of what is spare.
    Vec2 gravity{0.5, 0.5};
};

/// What a rough page shows of the designer's intent.
struct Structure {
    Tree tree;
    Reading reading;
    std::vector<Rules> rules; ///< by part
    std::vector<int> leaves;  ///< each element's part
    std::vector<int> units;   ///< each element's, or -1
    /// The parts by their depth, from the root down.
    std::vector<std::vector<int>> levels;
    /// For each line, its position if it is a guide.
    std::vector<std::optional<double>> lines;
    /// Sets of charts in a row that keep one height.
    std::vector<std::vector<int>> levelCharts;
    /// The models whose lengths are worth searching over.
    std::vector<int> variables;
};

Structure structureOf(const Problem& problem, Tree tree);

/// The gap between two elements of different units.
double gapBetweenUnits(const Element& a, const Element& b);

} // namespace inlay::fill
