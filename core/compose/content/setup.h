#pragma once

#include "core/compose/arranger.h"
#include "core/layout/content/problem.h"

namespace inlay {

/// A content group in the solver's terms.
struct ContentSetup {
    content::Problem problem;
    /// For each of the problem's elements, its cell. Cells without ink have no element.
    std::vector<int> cellIndices;
    /// What is wrong with the anchors.
    std::vector<Problem> problems;
};

/// Traces the inks of `contents`, one for each cell, and finds the anchors. An element's offset is the corner
/// of its cell. Throws Cancelled.
ContentSetup setUpContent(const Node& group, Size size, std::span<const Cell> cells,
                          std::span<const Contents> contents, const Context& context);

} // namespace inlay
