#include "core/layout/pack/evidence.h"

#include "core/geometry/pose.h"
#include "core/layout/pack/statistics.h"

#include <array>
#include <map>
#include <numbers>

namespace inlay::pack {
namespace {

constexpr double fullTurn = 2 * std::numbers::pi;
/// How far off a careful, a quick and a careless hand is, as a share of the container.
constexpr std::array handErrors{0.025, 0.06, 0.13};
/// A feature is expected to begin and end this far from the container's sides, give or take the next.
constexpr double endInset = 0.1;
constexpr double endError = 0.13;
/// Far beyond doubt, and far from overflow when two are multiplied.
constexpr double mostLogEvidence = 300;

double evidenceFrom(double logDensity, const Dimension& dimension) {
    return std::exp(std::min(logDensity - dimension.logChance, mostLogEvidence));
}

/// The sums for fitting a line through places whose two ends are roughly known.
struct LineSums {
    double count = 0, aa = 0, ab = 0, bb = 0, ar = 0, br = 0, rr = 0;

    /// A weight of -1 takes a pin out again.
    void add(double value, double residual, double weight) {
        const double rest = 1 - value;
        count += weight;
        aa += weight * rest * rest;
        ab += weight * rest * value;
        bb += weight * value * value;
        ar += weight * rest * residual;
        br += weight * value * residual;
        rr += weight * residual * residual;
    }

    /// Both ends are integrated out.
    double logDensity(double error) const {
        const double ridge = error * error / (endError * endError);
        const double determinant = (aa + ridge) * (bb + ridge) - ab * ab;
        const double explained =
            ((bb + ridge) * ar * ar - 2 * ab * ar * br + (aa + ridge) * br * br) / determinant;
        return count * logNormal(0, error) - (rr - explained) / (2 * error * error) -
               std::log(determinant / (ridge * ridge)) / 2;
    }
};

/// The values go once around. The angle at which they begin is integrated out.
void explainTurn(Explanation& result, const Dimension& dimension, std::span<const double> values,
                 double weight) {
    const double sign = isReversed(result.term.direction) ? -1 : 1;
    Vec2 mean;
    double precision = 0;
    for (std::size_t i = 0; i < values.size(); ++i) {
        const double sureness = 1 / (dimension.blur[i] * dimension.blur[i]);
        mean += rotated({sureness, 0}, 360 * (dimension.places[i] - sign * values[i]));
        precision += sureness;
    }
    const double phase = std::atan2(mean.y, mean.x) / fullTurn;
    double evidence = 0;
    for (const double error : handErrors) {
        double logDensity = -logNormal(0, error / std::sqrt(precision));
        for (std::size_t i = 0; i < values.size(); ++i)
            logDensity += logNormal(std::remainder(dimension.places[i] - sign * values[i] - phase, 1),
                                    error * dimension.blur[i]);
        evidence += evidenceFrom(logDensity, dimension) * weight / handErrors.size();
    }
    if (evidence > result.evidence)
        result.tilt = 360 * phase;
    result.evidence += evidence;
}

/// A cyclic feature on a line must be cut somewhere, and only which two pins it falls between matters.
void explainCycle(Explanation& result, const Dimension& dimension, std::span<const double> values,
                  double weight) {
    std::vector<double> sorted(values.begin(), values.end());
    std::ranges::sort(sorted);
    double best = 0;
    for (std::size_t i = 0; i < sorted.size(); ++i) {
        const double width = fraction(sorted[(i + 1) % sorted.size()] - sorted[i]);
        const double cut = fraction(sorted[i] + width / 2);
        std::vector<double> unrolled;
        for (const double value : values)
            unrolled.push_back(fraction(value - cut));
        const double evidence =
            lineEvidence(dimension, unrolled, isReversed(result.term.direction)) * width * weight;
        result.evidence += evidence;
        if (evidence > best) {
            best = evidence;
            result.term.cut = cut;
        }
    }
}

/// Categories have no order of their own, so all that counts is that pins of one category lie together.
void explainCategories(Explanation& result, const Dimension& dimension, const PinnedFeature& feature) {
    const bool wraps = dimension.goesAround();
    std::map<int, std::vector<double>> groups;
    for (std::size_t i = 0; i < dimension.places.size(); ++i)
        groups[static_cast<int>(feature.scales[0][i])].push_back(dimension.places[i]);
    // The pins of a category stand in a line, or anywhere in its band.
    const std::array errors{handErrors[0], std::hypot(handErrors[1], 0.3 / feature.categories)};
    std::multimap<double, int> byPlace;
    std::array<double, errors.size()> logDensities{};
    for (auto& [category, places] : groups) {
        for (double& place : places)
            place = wraps ? places[0] + std::remainder(place - places[0], 1) : place;
        const double mean = std::accumulate(places.begin(), places.end(), 0.0) / places.size();
        for (std::size_t i = 0; i < errors.size(); ++i) {
            logDensities[i] -= logNormal(0, errors[i] / std::sqrt(places.size()));
            for (const double place : places)
                logDensities[i] += logNormal(place - mean, errors[i]);
        }
        byPlace.emplace(isReversed(result.term.direction) ? -mean : mean, category);
    }
    for (const auto& [place, category] : byPlace)
        result.term.categories.push_back(category);
    // The reverse says nothing new, and neither do pins that are all of different categories.
    if (groups.size() == dimension.places.size() || isReversed(result.term.direction))
        return;
    for (const double logDensity : logDensities)
        result.evidence += 2 * evidenceFrom(logDensity + dimension.logChance, dimension) / errors.size();
}

/// Half the time, people pick pins whose ranks span far more than those of a blind pick would.
double evidenceOfChoice(std::span<const double> ranks) {
    constexpr double power = 5;
    const auto [least, most] = std::ranges::minmax(ranks);
    const double count = ranks.size();
    const double blindMean = count * (count - 1) / ((count - 1 + power) * (count + power));
    return (1 + std::pow(most - least, power) / blindMean) / 2;
}

/// How many times likelier the pins are picked by someone who looks for plain ones, than blindly.
double evidenceOfClarity(std::span<const double> pinned, std::span<const double> all) {
    constexpr double least = 0.03;
    const double usual = least + std::accumulate(all.begin(), all.end(), 0.0) / all.size();
    double logEvidence = 0;
    for (const double clarity : pinned)
        logEvidence += std::log((least + clarity) / usual);
    return std::exp(std::min(logEvidence, mostLogEvidence / 10));
}

/// The share of a circle that lies in the box.
double shareInside(Vec2 centre, double radius, const Box& box) {
    constexpr int samples = 24;
    int inside = 0;
    for (int i = 0; i < samples; ++i)
        inside += box.contains(centre + rotated({radius, 0}, 360.0 * i / samples)) ? 1 : 0;
    return std::max(inside, 2) / double{samples};
}

} // namespace

Dimension::Dimension(const Rule& frame, bool radial, int index, std::span<const Pin> pins, const Box& box)
    : radial(radial), index(index) {
    const Vec2 axis = rotated(index == 0 ? Vec2{1, 0} : Vec2{0, 1}, frame.tilt);
    const double span = radial ? std::sqrt(box.area()) * 0.45 + length(frame.centre - box.centre()) / 2
                               : length({axis.x * box.w, axis.y * box.h});
    std::vector<double> keys;
    for (const Pin& pin : pins) {
        const Vec2 parameters = parametersOf(pin.position, radial, frame.centre, frame.tilt);
        // A pin that a centre was put on is there by choice, which must not count as a wonder.
        const double radius = parameters.x > 0 ? std::max(parameters.x, span / 8) : span / 2;
        if (!radial) {
            places.push_back(0.5 + (index == 0 ? parameters.x : parameters.y) / span);
        } else if (index == 0) {
            places.push_back(parameters.x / span);
            logChance +=
                std::log(fullTurn * radius * shareInside(frame.centre, radius, box) * span / box.area());
        } else {
            places.push_back(parameters.y);
            blur.push_back(std::clamp(span / (2 * parameters.x), 0.8, 4.0));
        }
        keys.push_back(radial && index == 0 ? length(box.shareAt(pin.position) - box.shareAt(frame.centre))
                                            : places.back());
    }
    order = orderedBy(pins.size(), [&](int pin) { return keys[pin]; });
}

PinnedFeature::PinnedFeature(const Feature& feature, int index, std::span<const Pin> pins)
    : index(index), kind(feature.kind) {
    const auto onPins = [&](std::span<const double> values) {
        std::vector<double> chosen;
        for (const Pin& pin : pins)
            chosen.push_back(values[pin.element]);
        return chosen;
    };
    const Feature pinned{kind, onPins(feature.values)};
    if (!pinned.varies() || std::ranges::any_of(pinned.values, [](double v) { return std::isnan(v); }))
        return;
    double least = pinned.values[0];
    double most = least;
    for (const double value : feature.values) {
        least = std::fmin(least, value);
        most = std::fmax(most, value);
    }
    scales.push_back(pinned.values);
    if (kind == Feature::Kind::Category)
        categories = static_cast<int>(most) + 1;
    if (!feature.clarity.empty()) {
        constexpr double anywayShare = 0.06;
        const double plainness = evidenceOfClarity(onPins(feature.clarity), feature.clarity);
        choice = (1 + plainness) / 2;
        appealAnyway = std::lerp(1.0, plainness, anywayShare);
    }
    if (kind != Feature::Kind::Linear)
        return;
    for (double& value : scales[0])
        value = (value - least) / (most - least);
    scales.push_back(onPins(ranksOf(feature.values)));
    choice = evidenceOfChoice(scales.back());
}

double lineEvidence(const Dimension& dimension, std::span<const double> values, bool reversed) {
    constexpr double oddPinShare = 0.03; // for each pin
    const double low = dimension.radial ? endInset / 2 : endInset;
    const double start = reversed ? 1 - endInset : low;
    const double end = reversed ? low : 1 - endInset;
    const auto residualOf = [&](std::size_t i) {
        return dimension.places[i] - std::lerp(start, end, values[i]);
    };
    LineSums sums;
    std::size_t oddest = 0;
    for (std::size_t i = 0; i < values.size(); ++i) {
        sums.add(values[i], residualOf(i), 1);
        oddest = std::abs(residualOf(i)) > std::abs(residualOf(oddest)) ? i : oddest;
    }
    const double halves = dimension.radial ? 2 : 1; // a radius spans half the container
    double evidence = 0;
    for (const double error : handErrors)
        evidence += evidenceFrom(sums.logDensity(halves * error), dimension) / handErrors.size();
    if (values.size() < fewestToForgiveOne)
        return evidence;
    sums.add(values[oddest], residualOf(oddest), -1);
    const double ownChance = dimension.logChance / values.size();
    for (const double error : std::span(handErrors).first(2))
        evidence += oddPinShare / handErrors.size() *
                    evidenceFrom(sums.logDensity(halves * error) + ownChance, dimension);
    return evidence;
}

Explanation explainToScale(const Dimension& dimension, const PinnedFeature& feature, bool reversed) {
    constexpr double seldom = 0.3; // what has two ends is not often laid in a circle
    Explanation result{{feature.index, dimension.direction(reversed)}};
    for (const std::vector<double>& values : feature.scales) {
        const double weight = feature.choice / feature.scales.size();
        if (feature.kind == Feature::Kind::Category)
            explainCategories(result, dimension, feature);
        else if (dimension.goesAround())
            explainTurn(result, dimension, values,
                        feature.kind == Feature::Kind::Cyclic ? weight : weight * seldom);
        else if (feature.kind == Feature::Kind::Cyclic)
            explainCycle(result, dimension, values, weight);
        else
            result.evidence += lineEvidence(dimension, values, reversed) * weight;
    }
    return result;
}

} // namespace inlay::pack
