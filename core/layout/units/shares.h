#pragma once

#include <span>
#include <vector>

namespace inlay::units {

/// Whole numbers in proportion to `amounts` that add up to `total`, by largest remainder. Of equal remainders
/// the first wins. All are 0 if the amounts are.
std::vector<std::size_t> apportion(std::span<const double> amounts, std::size_t total);

/// 1, 2 or 5 times a power of ten, such that `sum` takes at most `mostUnits` units of it.
double roundUnitAmount(double sum, double mostUnits);

} // namespace inlay::units
