#pragma once

#include "core/layout/pack/evidence.h"

namespace inlay::pack {

inline constexpr std::size_t fewestPins = 3;

struct Inference {
    Rule rule; ///< without terms if chance explains the pins better than any rule
    /// Whether the pins leave little doubt about any of its terms.
    bool confident = false;
    /// Other rules that explain the pins nearly as well, the best first.
    std::vector<Rule> runnersUp;
    /// Where there is doubt: the free element whose place would tell most, or -1.
    int decider = -1;
};

/// The rule that someone who put those pins into that box most likely had in mind.
Inference inferRule(std::span<const Feature> features, std::span<const Pin> pins, const Box& box);

/// A rule that was chosen outright, with what it leaves open taken from the pins: where a cyclic feature
/// begins, and the order of categories.
Rule fittedToPins(Rule rule, std::span<const Feature> features, std::span<const Pin> pins, const Box& box);

} // namespace inlay::pack
