#pragma once

#include <cstddef>

// The constants that steer retargeting. Tolerances and sample counts stay beside the code that they serve.

namespace inlay::retarget::tuning {

// The exchange rates between costs. A view that is stretched to twice its proportions costs about 1. The
// "gross" rates are on squares, which spread a loss over the views, and make sizes follow the weights
// smoothly.
inline constexpr double extraPage = 0.9;
inline constexpr double emptyPage = 7;
inline constexpr double areaDrift = 0.3;
inline constexpr double grossAreaDrift = 1.6;
inline constexpr double distortion = 0.8;
inline constexpr double grossDistortion = 1.1;
inline constexpr double narrowedText = 4;
inline constexpr double outOfRange = 1;
inline constexpr double transposition = 0.8;
inline constexpr double lostNeighbour = 0.22;
inline constexpr double graphDistance = 0.3;
inline constexpr double reversedPair = 1.5;
inline constexpr double overtakenView = 0.6;
inline constexpr double earlyView = 0.12;
inline constexpr double crossedBranch = 0.15;
inline constexpr double dividedMultiples = 1;
inline constexpr double dividedTiles = 3;
inline constexpr double strandedHeading = 1.5;
inline constexpr double dividedByRequest = 100;
inline constexpr double unequalMultiples = 1.2;
inline constexpr double strayMultiple = 2;
inline constexpr double raggedEdge = 0.1;
inline constexpr double crampedView = 1.5;
inline constexpr double illegibleView = 7;

// The search.

inline constexpr double hottest = 1.4;
inline constexpr double coldest = 0.15;
inline constexpr double leastSearchGain = 2e-4;

// Choosing among plans.

/// What a new arrangement must save on each view to replace the one that the designer is looking at.
inline constexpr double worthAChange = 0.12;
inline constexpr double sameBoxShare = 0.6;
inline constexpr std::size_t finalists = 3;
inline constexpr double plainDifference = 0.4;
inline constexpr double tolerableLoss = 1;

} // namespace inlay::retarget::tuning
