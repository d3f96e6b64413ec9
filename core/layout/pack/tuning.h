#pragma once

// The constants that steer packing. Tolerances and sample counts stay beside the code that they serve.

namespace inlay::pack::tuning {

// Inference: how often people do a thing, before any pin is seen.

inline constexpr double byOrderShare = 0.5; // pins are placed by their order, and not to scale
inline constexpr double rowShare = 0.3;     // those of a rule with one term lie in a row
inline constexpr double unevenShare = 0.9;  // examples in order are not evenly spaced
inline constexpr double unevenShareInRow = 0.2;
inline constexpr double rowEvidence = 3;      // beyond this, pins are taken for a row
inline constexpr double mirroredShare = 0.15; // of the odds on a plain order
inline constexpr double nestedShare = 0.2;    // likewise
inline constexpr double clusterOdds = 0.5;
/// Tidy pins that mean nothing. A guess needs to beat the first share of them, and a sure rule the second.
inline constexpr double idleShareForGuess = 0.01;
inline constexpr double idleShareForRule = 0.3;

// The phases of a run.

inline constexpr int stepsBetweenJumps = 12;
inline constexpr double leastGrowthShare = 0.01; // of the ceiling
inline constexpr double wideHoleShare = 1.3;     // of the median
inline constexpr double spreadGrowth = 0.6;
inline constexpr double stuckGapShare = 0.25;
inline constexpr double openHoleShare = 0.8; // of a hole's radius
inline constexpr double plugGapShare = 0.1;  // of the way from the least gap to the typical one
inline constexpr double plugMargin = 1.5;
inline constexpr int warmPatience = 60; // steps, in which neighbours can make way for a newcomer
inline constexpr double growthRate = 1.005;
inline constexpr int mostJammedSteps = 100;
inline constexpr int warmRelaxingSteps = 120;
inline constexpr int coldRelaxingSteps = 160;
inline constexpr int coolingSteps = 40;
inline constexpr double eveningOvershoot = 1.1;
inline constexpr int eveningSteps = 20;
inline constexpr double loneliestGap = 1.3;           // of the typical gap
inline constexpr double leastCompressedShare = 0.95;  // of the growth at the jam
inline constexpr double separatingSlackShare = 0.002; // of the spacing
inline constexpr double compressedShrinkRate = 0.0001;
inline constexpr double plainShrinkRate = 0.0005;
inline constexpr double fastestShrinkRate = 0.02;
inline constexpr double stepsToSpeedUpShrinking = 100; // by a factor of e
inline constexpr int separatingPatience = 40;
inline constexpr int mostSeparatingSteps = 900;
inline constexpr int pryingPatience = 12;
inline constexpr int hopsPerStep = 8;
inline constexpr double impatienceRate = 1.4;
inline constexpr double usualGrowthLoss = 0.93;
inline constexpr double usualSeparatingLoss = 0.975; // of the growth after annealing

// Annealing, for the densest packing.

inline constexpr double firstAnnealingDepth = 0.1;
inline constexpr double lastAnnealingDepth = 0.005;
inline constexpr int mostAnnealingWork = 100'000; // steps times elements
inline constexpr int fewestToHalve = 40;          // elements, for two cores to share them
inline constexpr int fewestAnnealingSteps = 40;
inline constexpr int mostAnnealingSteps = 1000;
inline constexpr double uprightWorkFactor = 2.4; // a step without turns costs that much less
inline constexpr int mostAnnealingStepsEach = 30;
inline constexpr int mostAnnealings = 3; // where the plate is so small that one leaves work to spare
inline constexpr double firstHeat = 6;   // in typical energies
inline constexpr double roughAnnealingShare = 0.8; // of the steps; a rough look misses thin parts that cross
inline constexpr double fastestGrowthChange = 0.003;
inline constexpr double stuckEnergyShare = 2.5; // of the upper quartile
inline constexpr double mostEnergyShare =
    4; // that one element counts for, or a hooked pair would make all shrink
inline constexpr double impatiencePerStep = 0.05;
inline constexpr double impatienceDecay = 0.9;

// Relaxation.

inline constexpr double softnessShare = 0.5;
inline constexpr double tetherShare = 0.03;
inline constexpr double farthestTetherShare = 0.3;        // of the spacing
inline constexpr double farthestStraighteningShare = 0.3; // of the spacing
inline constexpr double straighteningShare = 0.05;
inline constexpr double pushShare = 0.6;
inline constexpr double pullShare = 0.05;
inline constexpr double momentum = 0.8;
inline constexpr double longestStep = 0.04;   // in spacings
inline constexpr double holePullShare = 0.03; // a draw toward a hole that is wider than most

} // namespace inlay::pack::tuning
