#include "core/layout/pack/inference.h"

#include <array>
#include <numbers>
#include <set>

namespace inlay::pack {
namespace {

/// A layout function, and the odds on it before any pin is seen, against 1 for no rule at all.
struct Hypothesis {
    Rule frame;
    bool radial;
    double odds;
};

struct Candidate {
    Rule rule;
    double odds;
};

/// The page's own axes and centre, then the paper's: axes through two pins, and centres on or among them.
std::vector<Hypothesis> hypothesesFor(std::span<const Pin> pins, const Box& box) {
    constexpr double tiltStep = 5; // degrees
    constexpr double leastTilt = 15;
    constexpr std::size_t mostCentres = 24;
    std::set<double> tilts;
    std::vector<Vec2> centres;
    Vec2 sum;
    Vec2 low = pins[0].position;
    Vec2 high = low;
    for (const Pin& pin : pins) {
        for (const Pin& other : pins) {
            const Vec2 way = other.position - pin.position;
            const double tilt = std::remainder(std::atan2(way.y, way.x) * 180 / std::numbers::pi, 90);
            if (std::abs(tilt) >= leastTilt)
                tilts.insert(std::round(tilt / tiltStep) * tiltStep);
        }
        if (centres.size() < mostCentres)
            centres.push_back(pin.position);
        sum += pin.position;
        low = {std::min(low.x, pin.position.x), std::min(low.y, pin.position.y)};
        high = {std::max(high.x, pin.position.x), std::max(high.y, pin.position.y)};
    }
    centres.push_back(sum / pins.size());
    centres.push_back((low + high) / 2);

    std::vector<Hypothesis> hypotheses{{{{}, box.centre()}, false, 1}, {{{}, box.centre()}, true, 0.25}};
    for (const double tilt : tilts)
        hypotheses.push_back({{{}, box.centre(), tilt}, false, 0.05 / tilts.size()});
    for (const Vec2 centre : centres)
        hypotheses.push_back({{{}, centre}, true, 0.02 / centres.size()});
    return hypotheses;
}

/// The best few terms for a dimension. Their evidence is weighed by how likely each feature is to be meant.
std::vector<Explanation> bestTerms(const Dimension& dimension, std::span<const PinnedFeature> pinned,
                                   std::span<const Feature> features) {
    constexpr std::size_t mostKept = 4;
    double salience = 0;
    for (const Feature& feature : features)
        salience += feature.varies() ? feature.salience : 0;
    std::vector<Explanation> terms;
    for (const PinnedFeature& feature : pinned) {
        for (const bool reversed : {false, true}) {
            Explanation each = explain(dimension, feature, reversed);
            each.evidence *= features[feature.index].salience / salience / 2;
            if (each.evidence > 0)
                terms.push_back(std::move(each));
        }
    }
    std::ranges::stable_sort(terms, std::greater(), &Explanation::evidence);
    terms.resize(std::min(terms.size(), mostKept));
    return terms;
}

void addCandidates(std::vector<Candidate>& candidates, const Hypothesis& hypothesis,
                   const std::array<std::vector<Explanation>, 2>& terms) {
    // The simpler rule is preferred, and an order around the centre alone is rare.
    const std::array aloneShares = hypothesis.radial ? std::array{0.6, 0.15} : std::array{0.4, 0.4};
    const double pairShare = hypothesis.radial ? 0.1 : 0.2;
    const auto add = [&](std::initializer_list<const Explanation*> parts, double share) {
        Candidate candidate{hypothesis.frame, hypothesis.odds * share};
        for (const Explanation* part : parts) {
            candidate.rule.terms.push_back(part->term);
            candidate.rule.tilt += part->tilt;
            candidate.odds *= part->evidence;
        }
        candidates.push_back(std::move(candidate));
    };
    for (const int dimension : {0, 1})
        for (const Explanation& alone : terms[dimension])
            add({&alone}, aloneShares[dimension]);
    for (const Explanation& first : terms[0])
        for (const Explanation& second : terms[1])
            if (first.term.feature != second.term.feature)
                add({&first, &second}, pairShare);
}

bool hasTerm(const Rule& rule, const Term& term) {
    return std::ranges::any_of(rule.terms, [&](const Term& own) { return own.sameAs(term); });
}

bool readsTheSame(const Rule& a, const Rule& b) {
    return std::ranges::equal(a.terms, b.terms, &Term::sameAs);
}

/// `candidates` are sorted, the best first.
Inference choose(std::span<const Candidate> candidates, double oddsOfChance) {
    constexpr double sureShare = 0.9;
    constexpr double closeShare = 0.1;
    constexpr std::size_t mostRunnersUp = 3;
    const auto oddsOf = [&](const auto& test) {
        double odds = 0;
        for (const Candidate& candidate : candidates)
            odds += test(candidate.rule) ? candidate.odds : 0;
        return odds;
    };
    const double anyRule = oddsOf([](const Rule&) { return true; });
    Inference inference;
    if (anyRule > oddsOfChance) {
        inference.rule = candidates.front().rule;
        inference.confident = std::ranges::all_of(inference.rule.terms, [&](const Term& term) {
            return oddsOf([&](const Rule& rule) { return hasTerm(rule, term); }) >
                   sureShare * (anyRule + std::max(1.0, oddsOfChance));
        });
    }
    for (const Candidate& candidate : candidates) {
        if (candidate.odds < closeShare * std::max(oddsOfChance, candidates.front().odds) ||
            inference.runnersUp.size() == mostRunnersUp)
            break;
        const auto same = [&](const Rule& rule) { return readsTheSame(rule, candidate.rule); };
        if (!same(inference.rule) && std::ranges::none_of(inference.runnersUp, same))
            inference.runnersUp.push_back(candidate.rule);
    }
    return inference;
}

} // namespace

Inference inferRule(std::span<const Feature> features, std::span<const Pin> pins, const Box& box) {
    if (pins.size() < fewestPins)
        return {};
    std::vector<PinnedFeature> pinned;
    pinned.reserve(features.size());
    for (int i = 0; i < std::ssize(features); ++i)
        pinned.emplace_back(features[i], i, pins);
    std::vector<Candidate> candidates;
    for (const Hypothesis& hypothesis : hypothesesFor(pins, box)) {
        const auto along = [&](int dimension) {
            return bestTerms({hypothesis.frame, hypothesis.radial, dimension, pins, box}, pinned, features);
        };
        addCandidates(candidates, hypothesis, {along(0), along(1)});
    }
    std::ranges::stable_sort(candidates, std::greater(), &Candidate::odds);
    // Each further pin makes a rule that is meant plainer, so one that stays faint is likely an accident.
    constexpr double firstDoubt = 0.6;
    constexpr double doubtPerPin = 1.6;
    constexpr double mostDoubt = 20;
    return choose(candidates,
                  std::min(mostDoubt, firstDoubt * std::pow(doubtPerPin, pins.size() - fewestPins)));
}

Rule fittedToPins(Rule rule, std::span<const Feature> features, std::span<const Pin> pins, const Box& box) {
    for (Term& term : rule.terms) {
        const Dimension dimension(rule, rule.radial(), dimensionOf(term.direction), pins, box);
        const PinnedFeature feature(features[term.feature], term.feature, pins);
        if (!feature.scales.empty())
            term = explain(dimension, feature, isReversed(term.direction)).term;
    }
    return rule;
}

} // namespace inlay::pack
