#pragma once

// The constants that steer closing up. Tolerances and sample counts stay beside the code that they serve.

namespace inlay::content::tuning {

// The phases of a run.

inline constexpr int easeInSteps = 6;
inline constexpr int mostFullStrengthSteps = 150;
inline constexpr int mostDockingSteps = 30;
inline constexpr int mostClearingSteps = 60;
inline constexpr int stepsBetweenAnchorSearches = 12;
inline constexpr double fadePerStep = 0.8;
inline constexpr double easePerStep = 0.25;
/// Overlapping elements part this much faster than springs move them.
inline constexpr double escapeSpeedUp = 3;
inline constexpr int calmStepsToEnd = 3;
inline constexpr double fadedStrength = 0.03;
inline constexpr double dockingRangeInSteps = 8;
// A short stride looks at little ink, so steps get cheaper as the layout comes to rest.
inline constexpr double strideHeadroom = 1.5;
inline constexpr double centringStiffness = 0.1;

// Springs.

// Shares of a spring's stretch that one step takes up.
inline constexpr double closingStiffness = 0.12;
inline constexpr double laneStiffness = 0.3;
inline constexpr double gatheringStiffness = 0.025;
/// How much of its sideways distance from its host's middle a guest gives up.
inline constexpr double laneNarrowing = 0.15;

} // namespace inlay::content::tuning
