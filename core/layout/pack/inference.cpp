#include "core/layout/pack/inference.h"

#include "core/layout/pack/candidates.h"
#include "core/layout/pack/tuning.h"

namespace inlay::pack {
namespace {

bool hasTerm(const Rule& rule, const Term& term) {
    return std::ranges::any_of(rule.terms, [&](const Term& own) { return own.sameAs(term); });
}

bool readsTheSame(const Rule& a, const Rule& b) {
    return std::ranges::equal(a.terms, b.terms, &Term::sameAs);
}

/// Each further pin makes a rule that is meant plainer, so one that stays faint is likely an accident.
double doubtAfter(std::size_t pins) {
    constexpr double firstDoubt = 0.6;
    constexpr double doubtPerPin = 1.6;
    constexpr double mostDoubt = 20;
    return std::min(mostDoubt, firstDoubt * std::pow(doubtPerPin, pins - fewestPins));
}

Inference choose(const Candidates& candidates, double doubt) {
    constexpr double sureShare = 0.9;
    constexpr double closeShare = 0.1;
    constexpr std::size_t mostRunnersUp = 3;
    const auto oddsOf = [&](const auto& test) {
        double odds = 0;
        for (const Candidate& candidate : candidates.rules)
            odds += test(candidate.rule) ? candidate.odds : 0;
        return odds;
    };
    const double anyRule = oddsOf([](const Rule&) { return true; });
    const double toGuess = doubt * (1 + tuning::idleShareForGuess * candidates.tidiness);
    const double toBeSure = std::max(1.0, doubt) + tuning::idleShareForRule * candidates.tidiness;
    Inference inference;
    if (anyRule > toGuess) {
        inference.rule = candidates.rules.front().rule;
        inference.confident = std::ranges::all_of(inference.rule.terms, [&](const Term& term) {
            return oddsOf([&](const Rule& rule) { return hasTerm(rule, term); }) >
                   sureShare * (anyRule + toBeSure);
        });
    }
    for (const Candidate& candidate : candidates.rules) {
        if (candidate.odds < closeShare * std::max(toGuess, candidates.rules.front().odds) ||
            inference.runnersUp.size() == mostRunnersUp)
            break;
        const auto same = [&](const Rule& rule) { return readsTheSame(rule, candidate.rule); };
        if (!same(inference.rule) && std::ranges::none_of(inference.runnersUp, same))
            inference.runnersUp.push_back(candidate.rule);
    }
    return inference;
}

/// The element that the guess and its rival put farthest apart. Without a rival, the one that the guess puts
/// farthest from the middle, where chance would put it.
int deciderOf(const Inference& inference, std::span<const Feature> features, std::span<const Pin> pins) {
    const Term* guessed = &inference.rule.terms.back();
    std::vector<double> rivals(features[guessed->feature].values.size(), 0.5);
    if (!inference.runnersUp.empty()) {
        const Rule& rival = inference.runnersUp.front();
        for (const Term& term : inference.rule.terms)
            guessed = hasTerm(rival, term) ? guessed : &term;
        for (const Term& term : rival.terms) {
            if (hasTerm(inference.rule, term) ||
                dimensionOf(term.direction) != dimensionOf(guessed->direction))
                continue;
            rivals = keysOf(term, features[term.feature]);
        }
    }
    const Feature& feature = features[guessed->feature];
    const std::vector<double> keys = keysOf(*guessed, feature);
    int best = -1;
    double widest = 0;
    for (int i = 0; i < std::ssize(keys); ++i) {
        const double apart =
            std::abs(keys[i] - rivals[i]) * (feature.clarity.empty() ? 1 : feature.clarity[i]);
        if (apart > widest && !std::isnan(feature.values[i]) &&
            std::ranges::count(pins, i, &Pin::element) == 0) {
            widest = apart;
            best = i;
        }
    }
    return best;
}

} // namespace

Inference inferRule(std::span<const Feature> features, std::span<const Pin> pins, const Box& box) {
    if (pins.size() < fewestPins)
        return {};
    Inference inference = choose(candidatesFor(features, pins, box), doubtAfter(pins.size()));
    if (!inference.confident && !inference.rule.terms.empty())
        inference.decider = deciderOf(inference, features, pins);
    return inference;
}

Rule fittedToPins(Rule rule, std::span<const Feature> features, std::span<const Pin> pins, const Box& box) {
    for (Term& term : rule.terms)
        term = fittedTerm(term, rule, features[term.feature], pins, box);
    return rule;
}

} // namespace inlay::pack
