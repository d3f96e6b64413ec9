#pragma once

#include <vector>

namespace inlay::retarget {

/// A view, and the cut that parts it from the one before.
struct Slot {
    int view = 0;
    /// How deep the cut lies: 0 begins a page, 1 a row of the page, 2 a column of that row, 3 a row of that
    /// column, and so on.
    int cut = 0;
    bool transposed = false;
    bool pinned = false;
    /// On the width over height that the view asks for.
    float stretch = 1;

    bool operator==(const Slot&) const = default;
};

inline constexpr int pageCut = 0;
inline constexpr int rowCut = 1;
inline constexpr int columnCut = 2;

constexpr bool isSideBySide(int cut) {
    return cut % 2 == 0;
}

/// All pages' slicing trees, written as their leaves in reading order. Any such list that begins with a page
/// cut is a layout with every view once and no overlap, so the search cannot lose those guarantees.
using Plan = std::vector<Slot>;

/// Slots from `begin` up to `end`.
struct Run {
    int begin = 0;
    int end = 0;

    int size() const { return end - begin; }
};

/// The slots around `index` that only cuts deeper than `cut` divide.
inline Run blockAround(const Plan& plan, int index, int cut) {
    Run run{index, index + 1};
    while (plan[run.begin].cut > cut)
        --run.begin;
    while (run.end < static_cast<int>(plan.size()) && plan[run.end].cut > cut)
        ++run.end;
    return run;
}

} // namespace inlay::retarget
