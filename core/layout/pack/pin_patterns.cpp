#include "core/layout/pack/pin_patterns.h"

#include "core/layout/pack/statistics.h"
#include <array>

namespace inlay::pack {
namespace {

constexpr double mostLogDensity = 100;

double evidenceOfEvenSpacing(const Dimension& dimension) {
    const std::size_t count = dimension.order.size();
    std::vector<double> steps(count);
    for (std::size_t i = 0; i < count; ++i)
        steps[dimension.order[i]] = i / (count - 1.0);
    // Pins dropped anywhere can lie in any order.
    return lineEvidence(dimension, steps, false) / std::tgamma(count + 1.0);
}

double evidenceOfCentrePin(const Dimension& dimension) {
    constexpr double error = 0.08;   // of the radius
    constexpr double boxArea = 4.94; // in square radii
    const double radius = dimension.places[dimension.order.front()];
    return std::exp(logNormal(radius, error) + logNormal(0, error)) * boxArea / dimension.order.size();
}

/// Examples of an order from the centre go most of the way out.
double chanceOfReach(const Dimension& radius) {
    constexpr double farOut = 0.7;
    constexpr double error = 0.1;
    const double shortfall = std::max(0.0, farOut - radius.places[radius.order.back()]) / error;
    return std::exp(-shortfall * shortfall / 2);
}

} // namespace

double evidenceOfSteps(const Dimension& dimension, double anyhowShare) {
    return dimension.radial
               ? chanceOfReach(dimension) * std::lerp(evidenceOfCentrePin(dimension), 1.0, anyhowShare)
               : std::lerp(evidenceOfEvenSpacing(dimension), 1.0, anyhowShare);
}

double evidenceOfNoSpread(const Dimension& dimension) {
    constexpr std::array errors{0.02, 0.045};
    const std::vector<double>& places = dimension.places;
    const double oddShare = places.size() < fewestToForgiveOne ? 0 : 0.04;
    const double middle = oddShare > 0 ? quantile(places, 0.5)
                                       : std::accumulate(places.begin(), places.end(), 0.0) / places.size();
    double evidence = 0;
    for (const double error : errors) {
        double logDensity = -logNormal(0, error / std::sqrt(places.size()));
        for (const double place : places)
            logDensity += std::log(std::lerp(std::exp(logNormal(place - middle, error)), 1.0, oddShare));
        evidence += std::exp(std::min(logDensity, mostLogDensity)) / errors.size();
    }
    return evidence;
}

} // namespace inlay::pack
