#pragma once

#include "core/compose/arranger.h"

namespace inlay {

/// All that a content group shows of its solver's work, before the group is fitted to its box.
struct ContentOutcome {
    std::vector<Vec2> corners; ///< of each element's cell
    Vec2 hubShift;
    Box view; ///< the part of the group that `fit` enlarges, or crops to
    std::vector<Problem> problems;
    /// By cell: a digest of all that the solver knew of the element. An edit wakes those whose digests
    /// change.
    QStringList digests;
};

enum class Misfit {
    Fixed,   ///< it is pinned or locked where it cannot be
    NoSpace, ///< it could move, but finds no room
    Full,    ///< a fill has shrunk all that it can
};

Problem misfitProblem(const Node& element, Misfit cause, double margin);

/// The fingerprint does not cover the page's guides, so a result keeps them in its notes.
void writeGuides(QJsonObject& notes, const std::array<std::vector<double>, 2>& guides);
bool guidesStillHold(const QJsonObject& notes, const std::array<std::vector<double>, 2>& guides);

/// The outcome as a document keeps it, with `inputs` left empty.
LayoutResult toResult(const ContentOutcome& outcome, std::span<const Cell> cells, Size size);

/// The outcome that was kept for these very cells. Nothing if it lacks one of them.
std::optional<ContentOutcome> keptOutcome(const LayoutResult& result, std::span<const Cell> cells);

/// Where to go on from after an edit: each element as far from its new cell as it was from its old one.
/// Nothing if the arrangement is no longer the same.
std::optional<ContentOutcome> warmStart(const LayoutResult& result, std::span<const Cell> cells, Size size);

} // namespace inlay
