#pragma once

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>
#include <vector>

namespace inlay::pack {

/// Degrees. Its multiples never repeat, and each lies far from those before it.
inline constexpr double goldenAngle = 137.507764;

/// The value that `share` of them lie below. There must be some.
inline double quantile(std::vector<double> values, double share) {
    const auto chosen = values.begin() + std::lround(share * (values.size() - 1));
    std::nth_element(values.begin(), chosen, values.end());
    return *chosen;
}

/// The log of a normal density.
inline double logNormal(double deviation, double error) {
    return -deviation * deviation / (2 * error * error) - std::log(error * std::sqrt(2 * std::numbers::pi));
}

inline double fraction(double value) {
    return value - std::floor(value);
}

/// 0 to `count - 1`, by rising key. Ties keep their order.
template <class Key>
std::vector<int> orderedBy(std::size_t count, const Key& key) {
    std::vector<int> order(count);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, key);
    return order;
}

} // namespace inlay::pack
