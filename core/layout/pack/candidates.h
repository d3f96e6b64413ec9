#pragma once

#include "core/layout/pack/evidence.h"

namespace inlay::pack {

/// A rule, and the odds on it against 1 for pins dropped anywhere.
struct Candidate {
    Rule rule;
    double odds;
};

struct Candidates {
    std::vector<Candidate> rules; ///< the best first
    /// The odds on pins that are laid out with care, such as in a row, but show no feature.
    double tidiness = 0;
};

/// There must be at least three pins.
Candidates candidatesFor(std::span<const Feature> features, std::span<const Pin> pins, const Box& box);

/// The term as the pins have it: where a cyclic feature begins, and the order of categories.
Term fittedTerm(const Term& term, const Rule& rule, const Feature& feature, std::span<const Pin> pins,
                const Box& box);

} // namespace inlay::pack
