#include "core/layout/pack/feature.h"

#include "core/layout/pack/statistics.h"

#include <cmath>

namespace inlay::pack {

bool Feature::varies() const {
    constexpr double roundingError = 1e-9;
    const auto first = std::ranges::find_if(values, [](double value) { return !std::isnan(value); });
    return std::any_of(first, values.end(), [&](double value) {
        return std::abs(value - *first) > roundingError * std::abs(value);
    });
}

std::vector<double> ranksOf(std::span<const double> values) {
    std::vector<double> sorted(values.begin(), values.end());
    std::erase_if(sorted, [](double value) { return std::isnan(value); });
    std::ranges::sort(sorted);
    std::vector<double> ranks;
    for (const double value : values) {
        const auto [first, last] = std::equal_range(sorted.begin(), sorted.end(), value);
        const double middle = (first - sorted.begin()) + (last - first) / 2.0;
        ranks.push_back(std::isnan(value) ? missing : middle / sorted.size());
    }
    return ranks;
}

} // namespace inlay::pack
