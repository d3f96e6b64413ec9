#pragma once

// The constants that steer the placing of labels.

namespace inlay::callouts::tuning {

// Distances are in the label's font size, and so are costs: a leader costs its length.

/// Between a label and other ink: what it would like, and the least.
inline constexpr double standOff = 1.5;
inline constexpr double leastStandOff = 0.5;
/// Between two labels, likewise.
inline constexpr double evenGap = 1.6;
inline constexpr double leastGap = 0.5;
/// Between a leader and its letters.
inline constexpr double leaderGap = 0.35;
/// The level part of a bent leader is at least this long.
inline constexpr double shortestStub = 0.8;

/// On the part of a leader that lies on ink.
inline constexpr double overInkWeight = 0.6;
/// On how far a label is from level with its point.
inline constexpr double slantWeight = 0.4;
/// On what two labels lack of the even gap.
inline constexpr double crowdingWeight = 3;
/// Labels read best beside a figure.
inline constexpr double aboveOrBelowCost = 6;
/// For a leader that just misses being level or upright.
inline constexpr double kinkCost = 3;
/// For hugging the outline, and not lining up outside it.
inline constexpr double offColumnCost = 3;
/// For less than the stand-off.
inline constexpr double tightCost = 5;
/// For each step from the best width.
inline constexpr double narrowerCost = 2.5;
/// At most, for leaving where it was.
inline constexpr double movingCost = 2.5;
/// For taking room from a flowing text, and again for its leader.
inline constexpr double displacingCost = 25;
/// For an overlap or a crossing. It outweighs all else.
inline constexpr double faultCost = 1000;

inline constexpr int placesPerSide = 28;
inline constexpr int placesKept = 200;
/// In a round, a few neighbouring labels are taken out and put back. Rounds are counted for each label.
inline constexpr int labelsPerRound = 4;
inline constexpr int rounds = 6;
inline constexpr int roundsWithFaults = 120;

} // namespace inlay::callouts::tuning
