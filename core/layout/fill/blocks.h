#pragma once

#include "core/layout/fill/problem.h"

namespace inlay::fill {

/// A page taken apart into the things that can be arranged anew. All are parts of `problem`'s tree.
struct Blocks {
    Problem problem;
    std::vector<int> header;
    std::vector<int> footer;
    int lead = -1; ///< holds the main picture, or else the largest figure
    int leadElement = -1;
    std::vector<int> rest;      ///< in reading order
    std::vector<double> claims; ///< by element: the area that it should get
};

Blocks blocksOf(const Problem& problem);

/// Gives the parts below the root cells that suit their elements' claims.
void roughOut(Problem& problem, const Blocks& blocks);

} // namespace inlay::fill
