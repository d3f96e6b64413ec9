#pragma once

#include "core/layout/pack/plate.h"

namespace inlay::pack {

/// How the elements were squeezed before each was moved.
struct Sweep {
    std::vector<int> tooNear;
    std::vector<double> energies; ///< by element; a pinned one has none
};

/// Moves each free element in turn to where whatever lies within `margin` presses on it least.
Sweep sweep(Plate& plate, double margin, Look look);
/// The same for only those elements.
Sweep sweep(Plate& plate, std::span<const int> elements, double margin, Look look);

} // namespace inlay::pack
