#include "core/layout/pack/examples.h"

#include "core/layout/pack/statistics.h"
#include <map>

namespace inlay::pack {
namespace {

double normalBelow(double deviations) {
    return std::erfc(-deviations / std::numbers::sqrt2) / 2;
}

double waysToChoose(double count, double chosen) {
    return std::tgamma(count + 1) / (std::tgamma(chosen + 1) * std::tgamma(count - chosen + 1));
}

/// The chance that someone shows `shown` of the categories with that many pins. People show all that they
/// can.
double chanceOfShowing(int shown, int categories, int pins) {
    const int most = std::min(categories, pins);
    const double fullShare = categories <= pins ? 0.8 : 0.3;
    return shown == most ? fullShare : (1 - fullShare) / most;
}

/// The chance of just those numbers of pins for each category, which are usually alike.
double chanceOfCounts(std::span<const int> counts) {
    constexpr double evenShare = 0.7;
    const int pins = std::accumulate(counts.begin(), counts.end(), 0);
    const auto groups = static_cast<int>(counts.size());
    const auto [least, most] = std::ranges::minmax(counts);
    return (most - least <= 1 ? evenShare / waysToChoose(groups, pins % groups) : 0) +
           (1 - evenShare) / waysToChoose(pins - 1, groups - 1);
}

} // namespace

Examples::Examples(const Feature& feature, int index, std::span<const Pin> pins)
    : index_(index), kind_(feature.kind), oddShare_(pins.size() < fewestToForgiveOne ? 0.01 : 0.04) {
    constexpr double wheelError = 0.085;
    constexpr double leastClarity = 0.03;
    if (pins.size() > mostExamples || feature.salience == 0)
        return;
    const std::vector<double> all = kind_ == Feature::Kind::Linear ? ranksOf(feature.values) : feature.values;
    for (const Pin& pin : pins)
        values_.push_back(all[pin.element]);
    const auto isMissing = [](double value) { return std::isnan(value); };
    if (!Feature{kind_, values_}.varies() ||
        (kind_ == Feature::Kind::Category && std::ranges::any_of(values_, isMissing))) {
        values_.clear();
    } else if (kind_ == Feature::Kind::Category) {
        for (const double value : all) {
            if (isMissing(value))
                continue;
            const auto category = static_cast<std::size_t>(value);
            shares_.resize(std::max(shares_.size(), category + 1));
            categories_ += shares_[category] == 0 ? 1 : 0;
            shares_[category] += 1.0 / all.size();
        }
    } else if (kind_ == Feature::Kind::Cyclic) {
        wheelFits_.resize(pins.size());
        for (int step = 0; step < wheelSteps; ++step) {
            const auto appeal = [&](std::size_t element) {
                const double off = std::remainder(all[element] - double(step) / wheelSteps, 1) / wheelError;
                const double clarity = feature.clarity.empty() ? 1 : feature.clarity[element];
                return isMissing(off) ? 0 : std::max(clarity, leastClarity) * std::exp(-off * off / 2);
            };
            // Where no element is of that hue, the nearest is still no good example.
            double total = 0.5;
            for (std::size_t element = 0; element < all.size(); ++element)
                total += appeal(element);
            for (std::size_t pin = 0; pin < pins.size(); ++pin)
                wheelFits_[pin][step] = oddShare_ + appeal(pins[pin].element) * all.size() / total;
        }
    }
}

double Examples::fit(int pin, double rank, double step, double blur) const {
    constexpr double endError = 0.13;
    if (std::isnan(values_[pin]))
        return oddShare_;
    const double error = blur * (rank == 0 || rank == 1 ? endError : 0.04 + 0.33 * step);
    const double within = normalBelow((1 - rank) / error) - normalBelow(-rank / error);
    return std::lerp(std::exp(logNormal(values_[pin] - rank, error)) / within, 1.0, oddShare_);
}

Explanation Examples::rising(std::span<const int> order) const {
    if (values_.empty())
        return {{index_}};
    if (kind_ != Feature::Kind::Linear)
        return kind_ == Feature::Kind::Cyclic ? risingAround(order) : inRuns(order);
    const double last = order.size() - 1.0;
    // A keen eye and a rough one.
    constexpr std::array blurs{0.9, 1.5};
    Explanation result{{index_}};
    for (const double blur : blurs) {
        double evidence = 1.0 / blurs.size();
        for (std::size_t i = 0; i < order.size(); ++i)
            evidence *= fit(order[i], i / last, 1 / last, blur);
        result.evidence += evidence;
    }
    return result;
}

/// The examples go part of the way round, most often from the wheel's start: red, or level.
Explanation Examples::risingAround(std::span<const int> order) const {
    constexpr std::array spans{16, 24, 32, 40}; // steps
    constexpr int startStride = 4;
    constexpr double usualStartShare = 0.7;
    constexpr double lead = 1.0 / 12; // of the wheel, for elements that are nearly like the first example
    Explanation result{{index_}};
    double best = 0;
    for (int start = 0; start < wheelSteps; start += startStride) {
        for (const int span : spans) {
            double evidence =
                ((start == 0 ? usualStartShare : 0) + (1 - usualStartShare) * startStride / wheelSteps) /
                spans.size();
            for (std::size_t i = 0; i < order.size(); ++i)
                evidence *= wheelFits_[order[i]][(start + span * i / (order.size() - 1)) % wheelSteps];
            result.evidence += evidence;
            if (evidence > best) {
                best = evidence;
                result.term.cut = fraction(double(start) / wheelSteps - lead);
            }
        }
    }
    return result;
}

std::vector<std::span<const int>> Examples::runsIn(std::span<const int> order) const {
    std::vector<std::span<const int>> runs;
    for (std::size_t from = 0, to = 0;
         kind_ == Feature::Kind::Category && !values_.empty() && from < order.size(); from = to) {
        const auto isAlike = [&](int pin) { return values_[pin] == values_[order[from]]; };
        if (std::ranges::any_of(order.first(from), isAlike))
            return {};
        to = std::find_if_not(order.begin() + from, order.end(), isAlike) - order.begin();
        runs.push_back(order.subspan(from, to - from));
    }
    return runs;
}

Explanation Examples::inRuns(std::span<const int> order) const {
    const std::vector<std::span<const int>> runs = runsIn(order);
    Explanation result{{index_}};
    if (runs.empty())
        return result;
    std::vector<int> counts;
    result.evidence = chanceOfShowing(std::ssize(runs), categories_, std::ssize(order));
    for (const std::span<const int> run : runs) {
        const auto category = static_cast<int>(values_[run.front()]);
        result.evidence /= (categories_ - std::ssize(counts)) * std::pow(shares_[category], run.size());
        result.term.categories.push_back(category);
        counts.push_back(std::ssize(run));
    }
    result.evidence *= chanceOfCounts(counts);
    return result;
}

double Examples::mirrored(std::span<const int> order, bool reversed) const {
    if (values_.empty() || kind_ != Feature::Kind::Linear)
        return 0;
    const std::size_t last = order.size() - 1;
    const std::size_t steps = last / 2; // from the middle to an end
    double evidence = 1;
    for (std::size_t i = 0; i <= last; ++i) {
        const double fromEnd = double(std::min(i, last - i)) / steps;
        evidence *= fit(order[i], reversed ? fromEnd : 1 - fromEnd, 1.0 / steps);
    }
    return evidence;
}

double Examples::oneAgainstRest(std::span<const int> order, bool reversed) const {
    constexpr double restRank = 0.9;
    constexpr double restStep = 0.4;
    if (values_.empty())
        return 0;
    double evidence = fit(order.front(), reversed ? 1 : 0, 1);
    for (const int pin : order.subspan(1))
        evidence *= fit(pin, reversed ? 1 - restRank : restRank, restStep);
    return evidence;
}

double Examples::clustered(std::span<const Vec2> places) const {
    constexpr double error = 0.09;      // of a pin from its cluster's middle
    constexpr double leastApart = 0.55; // of the side that each cluster has to itself
    if (values_.empty() || kind_ != Feature::Kind::Category)
        return 0;
    std::map<double, std::vector<int>> groups;
    for (int pin = 0; pin < std::ssize(places); ++pin)
        groups[values_[pin]].push_back(pin);
    std::vector<int> order;
    std::vector<Vec2> middles;
    const double apart = leastApart / std::sqrt(groups.size());
    double logDensity = 0;
    // Of all the orders of these pins, the share that is in runs. Clusters get no credit for being in one.
    double sortedShare = std::tgamma(groups.size() + 1.0) / std::tgamma(places.size() + 1.0);
    for (const auto& [category, pins] : groups) {
        Vec2 middle;
        for (const int pin : pins)
            middle += places[pin] / pins.size();
        for (const Vec2 other : middles)
            logDensity += length(other - middle) < apart ? std::log(oddShare_)
                                                         : -std::log(1 - std::numbers::pi * apart * apart);
        middles.push_back(middle);
        logDensity -= 2 * logNormal(0, error / std::sqrt(pins.size()));
        for (const int pin : pins)
            logDensity += logNormal(length(places[pin] - middle), error) + logNormal(0, error);
        order.insert(order.end(), pins.begin(), pins.end());
        sortedShare *= std::tgamma(pins.size() + 1.0);
    }
    return inRuns(order).evidence * sortedShare * std::exp(logDensity);
}

} // namespace inlay::pack
