#pragma once

#include "core/compose/arranger.h"

namespace inlay {

/// A line from an anchored element to its point.
struct Leader {
    Vec2 from;
    Vec2 to;
};

/// All that a content group shows of its solver's work, before the group is fitted to its box.
struct ContentOutcome {
    std::vector<Vec2> corners; ///< of each element's cell
    Vec2 hubShift;
    Box view; ///< the part of the group that `fit` enlarges, or crops to
    std::vector<Leader> leaders;
    std::vector<Problem> problems;
};

/// The outcome as a document keeps it, with `inputs` left empty.
LayoutResult toResult(const ContentOutcome& outcome, std::span<const Cell> cells, Size size);

/// The outcome that was kept for these very cells. Nothing if it lacks one of them.
std::optional<ContentOutcome> keptOutcome(const LayoutResult& result, std::span<const Cell> cells);

/// Where to go on from after an edit: each element as far from its new cell as it was from its old one.
/// Nothing if the arrangement is no longer the same.
std::optional<ContentOutcome> warmStart(const LayoutResult& result, std::span<const Cell> cells, Size size);

} // namespace inlay
