#pragma once

#include "core/layout/fill/placement.h"

namespace inlay::fill {

/// How a fixed part takes part in the rows and columns, which it may have been dragged far from.
struct Seat {
    enum class Mode {
        Own,      ///< its row or column stretches to cover it
        Loose,    ///< it keeps a cell, but its neighbours only keep clear of its ink
        Floating, ///< it has no cell, and pictures give way to it
        Beside,   ///< it moves next to `target`
    };
    Mode mode = Mode::Own;
    int target = -1; ///< a part
    Side side = Side::Left;

    bool operator==(const Seat&) const = default;
};

/// By part. Only those of fixed parts count.
using Seats = std::vector<Seat>;

/// The tree with its fixed parts in their seats. Parts keep their indices, and new ones come after them.
Tree seated(Tree tree, const Seats& seats);

/// The seats that are worth trying for a fixed part, given where the other parts' `cells` are.
std::vector<Seat> seatsFor(const Problem& problem, int part, std::span<const Box> cells);

} // namespace inlay::fill
