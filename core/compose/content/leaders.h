#pragma once

#include "core/compose/arranger.h"
#include "core/layout/content/solver.h"

namespace inlay {

/// A line from an anchored element to its point.
struct Leader {
    Vec2 from;
    Vec2 to;
};

/// The leaders of the solver's elements as they stand. `cellIndices` gives each element's cell.
std::vector<Leader> leadersOf(const content::Solver& solver, std::span<const Cell> cells,
                              std::span<const int> cellIndices);

/// A thin line that ends in a dot, in a grey that shows on light and dark pages.
Item leaderItem(const Leader& leader, const QString& groupId);

/// These keep leaders in a result's notes.
void writeLeaders(QJsonObject& notes, std::span<const Leader> leaders);
std::vector<Leader> readLeaders(const QJsonObject& notes);

} // namespace inlay
