#pragma once

#include "core/layout/fill/problem.h"

// The constants that decide how a filled page looks.

namespace inlay::fill::tuning {

/// The gap between units, in margins.
constexpr double unitSpacing(double closeness) {
    return 1.1 + 2.6 * (1 - closeness) * (1 - closeness);
}

// Against the gap between units.
inline constexpr double gapBelowHeader = 1.5;
inline constexpr double gapBetweenBands = 1.2;

/// Edges that are nearer than this are meant to be in line.
inline double snapReach(double alignment, const Box& area) {
    return alignment * 0.026 * std::sqrt(area.area());
}

/// Below this alignment an element gives up its lines, and settles against its neighbours' ink.
inline constexpr double leastAlignment = 0.2;

// Lengths that differ by less than these shares are meant to be equal.
inline constexpr double likeLengths = 0.12;
inline constexpr double likeLengthsInCards = 0.3;

// Charts, against their rough cells.
inline constexpr double leastChartArea = 0.75;
/// Axis labels and legends take their room from the width.
inline constexpr double leastChartWidth = 0.85;
inline constexpr double mostChartStretch = 1.55;
// Width over height. A chart may always come into the inner range, and never moves out of the outer.
inline constexpr Interval innerChartAspects{0.8, 2.2};
inline constexpr Interval outerChartAspects{2.0 / 3, 3};
inline constexpr double bestChartAspect = 1.35;

// Pictures' sides, against their rough sizes.
inline constexpr double leastPictureScale = 0.6;
inline constexpr double mostMainScale = 4;
inline constexpr double mostSecondaryScale = 1.7;
/// How far a cut-out may reach out of its cell, as a share of the cell's longer side.
inline constexpr double mostOverhang = 0.45;
/// About how much wider than its cell a cut-out gets. A cell that is higher than it then needs only holds
/// holes.
inline constexpr double likelyNesting = 1.25;
/// A picture with less of the area than this is a logo or an icon, and does not grow.
inline constexpr double iconShare = 0.012;
/// The main picture is larger than the next by this factor, or there is none.
inline constexpr double mainPictureLead = 1.25;

// What is left on a page that is too small.
inline constexpr double smallestPicture = 16;
inline constexpr Size smallestChart{60, 40};

// Lengths of a line, in font sizes.
inline constexpr double narrowestMeasure = 9;
inline constexpr Interval goodMeasures{16, 40};

// The terms of the cost.
inline constexpr double pictureGrowthWeight = 1.2;
inline constexpr double secondaryGrowthWeight = 0.4;
inline constexpr double pictureShrinkWeight = 3;
inline constexpr double keepSizeWeight = 2;
inline constexpr double chartGrowthWeight = 0.35;
inline constexpr double chartShrinkWeight = 2;
inline constexpr double chartAspectWeight = 0.6;
inline constexpr double chartLimitWeight = 30;
inline constexpr double measureWeight = 3;
inline constexpr double headlineBreakWeight = 0.08;
inline constexpr double holeWeight = 16;
inline constexpr double raggedWeight = 1.2;
inline constexpr double nearMissWeight = 0.12;
inline constexpr double brokenLineWeight = 0.3;
inline constexpr double leanWeight = 4;
inline constexpr double changeWeight = 0.02;
inline constexpr double conflictWeight = 20;

// For a pinned part that leaves its row or column.
inline constexpr double floatingCost = 0.05;
inline constexpr double reseatingCost = 0.1;

/// How many layouts a search tries, times the number of elements.
inline constexpr int searchEffort = 12000;
inline constexpr int fewestTrials = 8;
inline constexpr int mostTrials = 1000;

/// A layout is kept through an edit unless another costs this much less.
inline constexpr double worthMoving = 0.04;

} // namespace inlay::fill::tuning
