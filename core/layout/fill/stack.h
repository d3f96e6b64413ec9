#pragma once

#include "core/geometry/axis.h"

#include <limits>
#include <span>
#include <vector>

namespace inlay::fill {

inline constexpr double unbounded = std::numeric_limits<double>::infinity();

/// The lengths that a part can take along one axis.
struct Range {
    /// The least in comfort; with its pictures as small as they go; and with its charts too.
    std::array<double, 3> least{};
    double most = unbounded;
    /// What it must cover to hold its fixed parts.
    double latestStart = unbounded;
    double earliestEnd = -unbounded;

    static Range exactly(double length) { return {{length, length, length}, length}; }
};

/// The range of two parts that lie side by side along the other axis.
Range alongside(const Range& a, const Range& b);

/// One part of a row or column.
struct Entry {
    Range range;
    double wish = 1; ///< its share of the length
    double gapBefore = 0;
    bool gapStretches = false;
    bool staysAtEnd = false; ///< as a footer does
};

/// The range of the entries end to end.
Range endToEnd(std::span<const Entry> entries);

/// Shares a length out among the parts of a row or column. Where they cannot fit they run past its end, and
/// never overlap. What none of them can use widens the gaps that stretch, and the last takes the rest.
class Stack {
public:
    Stack(std::span<const Entry> entries, Interval room);

    const std::vector<Interval>& places() const { return places_; }
    /// Makes entry `k` start there if all still fit in comfort, and tells whether it does. It then stays, as
    /// do those before it.
    bool tryStartAt(std::size_t k, double position);

private:
    void place(std::size_t first, std::size_t end, Interval room);
    void placeFreely(std::size_t first, std::size_t end, Interval room);

    std::span<const Entry> entries_;
    std::vector<Interval> places_;
    std::size_t firstLoose_ = 0;
    Interval looseRoom_;
};

} // namespace inlay::fill
