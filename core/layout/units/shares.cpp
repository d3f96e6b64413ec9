#include "core/layout/units/shares.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace inlay::units {

std::vector<std::size_t> apportion(std::span<const double> amounts, std::size_t total) {
    std::vector<std::size_t> shares(amounts.size());
    const double sum = std::accumulate(amounts.begin(), amounts.end(), 0.0);
    if (!(sum > 0))
        return shares;
    std::vector<std::pair<double, std::size_t>> shortfalls;
    std::size_t given = 0;
    for (std::size_t i = 0; i < amounts.size(); ++i) {
        const double quota = amounts[i] / sum * total;
        shares[i] = static_cast<std::size_t>(quota);
        given += shares[i];
        if (amounts[i] > 0)
            shortfalls.emplace_back(shares[i] - quota, i);
    }
    std::ranges::sort(shortfalls);
    for (std::size_t i = 0; given + i < total; ++i)
        ++shares[shortfalls[i % shortfalls.size()].second];
    return shares;
}

double roundUnitAmount(double sum, double mostUnits) {
    const double least = sum / mostUnits;
    const double power = std::pow(10, std::floor(std::log10(least)));
    for (const double factor : {1, 2, 5}) {
        if (factor * power >= least)
            return factor * power;
    }
    return 10 * power;
}

} // namespace inlay::units
