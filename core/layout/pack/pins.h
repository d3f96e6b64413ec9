#pragma once

#include "core/layout/pack/plate.h"

namespace inlay::pack {

/// A pinned element that is too near another, or that leaves the container.
struct Clash {
    static constexpr int wall = -1;

    int element;
    int other;

    bool operator==(const Clash&) const = default;
};

std::vector<Clash> clashesOfPins(const Problem& problem, double growth);

/// Shrinks what the problem lets yield, until no pins clash except those that half the size would not help.
/// Returns the growth, up to `most`, that is left for all.
double yieldToPins(Problem& problem, double most);

/// Shoves aside what a pinned element has come to lie on. Relaxing would take many steps to free it, which a
/// drag does not leave.
void makeWayForPins(Plate& plate);

} // namespace inlay::pack
