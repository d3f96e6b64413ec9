#pragma once

#include "core/layout/pack/evidence.h"
#include <array>

namespace inlay::pack {

/// With more pins than this, their order says no more than their places do.
inline constexpr std::size_t mostExamples = 16;

/// The pinned elements as examples of one feature, where only their order counts. Evidence is how many times
/// likelier those elements are picked, in that order, by someone who wants to show the feature than blindly.
class Examples {
public:
    Examples(const Feature& feature, int index, std::span<const Pin> pins);

    /// `order` lists pins from the first to the last. The term's direction is left to the caller.
    Explanation rising(std::span<const int> order) const;
    /// From the middle of the row to both its ends, or the reverse.
    double mirrored(std::span<const int> order, bool reversed) const;
    /// The first has the least of it and all others have much, or the reverse.
    double oneAgainstRest(std::span<const int> order, bool reversed) const;
    /// Where pins of one category follow each other, in the order. Nothing unless this is a feature of
    /// categories, and each has one such run.
    std::vector<std::span<const int>> runsIn(std::span<const int> order) const;
    /// That pins of different categories stand apart, and those of one together. Places are in units of the
    /// container's side, were it a square.
    double clustered(std::span<const Vec2> places) const;

private:
    static constexpr int wheelSteps = 48;

    Explanation risingAround(std::span<const int> order) const;
    Explanation inRuns(std::span<const int> order) const;
    /// For the pin as an example of that rank, where neighbouring examples are `step` apart.
    double fit(int pin, double rank, double step, double blur = 1) const;

    int index_;
    Feature::Kind kind_;
    std::vector<double> values_; ///< by pin: ranks, unless they wrap or are categories. Empty if of no use
    double oddShare_;            ///< the chance that a pin was picked for no reason
    /// Of a cyclic feature: the evidence in each pin as an example of each point on the wheel.
    std::vector<std::array<double, wheelSteps>> wheelFits_;
    std::vector<double> shares_; ///< of all elements, in each category
    int categories_ = 0;         ///< that have elements
};

} // namespace inlay::pack
