#pragma once

#include <limits>
#include <span>
#include <vector>

namespace inlay::pack {

inline constexpr double missing = std::numeric_limits<double>::quiet_NaN();

/// One thing that is known about every element.
struct Feature {
    /// A cyclic value runs from 0 up to 1, and wraps around. A category is a whole number from 0.
    enum class Kind { Linear, Cyclic, Category };

    Kind kind = Kind::Linear;
    std::vector<double> values; ///< by element; `missing` where there is none, such as the hue of grey
    /// How readily people see it and sort by it.
    double salience = 1;
    /// Whether elements that are alike in it should lie together where no rule says otherwise.
    bool gathers = true;
    /// How plainly each element shows it, from 0 to 1: a motley picture is no example of a hue. Empty if all
    /// do.
    std::vector<double> clarity;

    /// Whether any two elements differ in it.
    bool varies() const;
};

/// Each value's place among the others, from 0 to 1. Equal values share one, and missing ones stay missing.
std::vector<double> ranksOf(std::span<const double> values);

} // namespace inlay::pack
