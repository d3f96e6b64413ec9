#include "core/layout/pack/candidates.h"

#include "core/layout/pack/examples.h"
#include "core/layout/pack/pin_patterns.h"
#include "core/layout/pack/tuning.h"
#include <numbers>
#include <set>

namespace inlay::pack {
namespace {

/// A layout function, and the odds on it before any pin is seen.
struct Hypothesis {
    Rule frame;
    bool radial;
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

/// One feature on the pins, in both readings.
struct Reading {
    PinnedFeature pinned;
    Examples examples;
    double prior; ///< the chance that it is the one that is meant
};

/// One dimension, and what the pins' places alone say of it.
struct Line {
    Dimension dimension;
    std::vector<int> backward; ///< its order, reversed
    double noSpread;
    double steps = 0;

    explicit Line(Dimension own)
        : dimension(std::move(own)), backward(dimension.order.rbegin(), dimension.order.rend()),
          noSpread(dimension.radial ? 1 : evidenceOfNoSpread(dimension)) {}

    /// Those who line their pins up in a row mostly space them evenly too, and others seldom do.
    void weighSteps(const Line& across) {
        const double inRow =
            dimension.radial ? 1 : tuning::rowShare * across.noSpread / across.evidenceWithoutTerm();
        if (!dimension.goesAround() && backward.size() <= mostExamples)
            steps =
                evidenceOfSteps(dimension, std::lerp(tuning::unevenShare, tuning::unevenShareInRow, inRow));
    }

    /// A row along the other dimension says nothing about this one.
    bool isSilent() const { return noSpread > tuning::rowEvidence; }
    /// For a rule that has no term on it.
    double evidenceWithoutTerm() const { return std::lerp(1.0, noSpread, tuning::rowShare); }
};

std::array<Line, 2> linesOf(const Rule& frame, bool radial, std::span<const Pin> pins, const Box& box) {
    std::array lines{Line({frame, radial, 0, pins, box}), Line({frame, radial, 1, pins, box})};
    lines[0].weighSteps(lines[1]);
    lines[1].weighSteps(lines[0]);
    return lines;
}

/// The chance that all but the innermost pin are meant to lie on the rim, and in no order among themselves.
double rimShareOf(const Dimension& radius) {
    constexpr double innerRim = 0.7; // of the outermost pin's radius
    return radius.places[radius.order[1]] > innerRim * radius.places[radius.order.back()] ? 0.7 : 0;
}

/// To scale and by order. The likelier of the two says where the feature begins.
Explanation explain(const Line& line, const Reading& reading, bool reversed) {
    const Explanation toScale = explainToScale(line.dimension, reading.pinned, reversed);
    // Categories have no order of their own, so the reverse says nothing new.
    const double ways = reading.pinned.kind != Feature::Kind::Category ? 1 : reversed ? 0 : 2;
    Explanation byOrder = reading.examples.rising(reversed ? line.backward : line.dimension.order);
    if (line.dimension.radial && line.steps > 0 && reading.pinned.kind == Feature::Kind::Linear)
        byOrder.evidence =
            std::lerp(byOrder.evidence, reading.examples.oneAgainstRest(line.dimension.order, reversed),
                      rimShareOf(line.dimension));
    byOrder.term.direction = toScale.term.direction;
    byOrder.evidence *= ways * line.steps;
    Explanation both = byOrder.evidence > toScale.evidence ? byOrder : toScale;
    both.evidence = std::lerp(toScale.evidence, byOrder.evidence, line.steps > 0 ? tuning::byOrderShare : 0);
    both.evidence /= reading.pinned.appealAnyway;
    return both;
}

class Collector {
public:
    Collector(std::span<const Feature> features, std::span<const Pin> pins, const Box& box)
        : pins_(pins), box_(box) {
        double salience = 0;
        for (const Feature& feature : features)
            salience += feature.varies() ? feature.salience : 0;
        for (int i = 0; i < std::ssize(features); ++i) {
            if (features[i].salience > 0 && features[i].varies())
                readings_.push_back(
                    {{features[i], i, pins}, {features[i], i, pins}, features[i].salience / salience});
        }
    }

    void addRulesOf(const Hypothesis& hypothesis) {
        const std::array lines = linesOf(hypothesis.frame, hypothesis.radial, pins_, box_);
        const std::array terms{bestTerms(lines[0]), bestTerms(lines[1])};
        // The simpler rule is preferred, and an order around the centre alone is rare.
        const std::array aloneShares = hypothesis.radial ? std::array{0.6, 0.15} : std::array{0.4, 0.4};
        for (const int i : {0, 1}) {
            const double odds = hypothesis.odds * aloneShares[i] * lines[1 - i].evidenceWithoutTerm();
            found_.tidiness += odds * lines[i].steps;
            for (const Explanation& alone : terms[i])
                add(hypothesis.frame, {alone}, odds);
            if (!hypothesis.radial && hypothesis.frame.tilt == 0 && !lines[i].isSilent()) {
                addMirrored(hypothesis.frame, lines[i], odds * tuning::mirroredShare);
                addNested(hypothesis.frame, lines[i], odds * tuning::nestedShare);
            }
        }
        for (const Explanation& first : terms[0])
            for (const Explanation& second : terms[1])
                if (first.term.feature != second.term.feature)
                    add(hypothesis.frame, {first, second}, hypothesis.odds * (hypothesis.radial ? 0.1 : 0.2));
    }

    void addClusters() {
        std::vector<Vec2> places;
        for (const Pin& pin : pins_)
            places.push_back(pin.position / std::sqrt(box_.area()));
        for (const Reading& reading : readings_)
            add({{}, box_.centre()},
                {{{reading.pinned.index, Direction::Clusters}, reading.examples.clustered(places)}},
                tuning::clusterOdds * reading.prior);
    }

    Candidates take() {
        std::ranges::stable_sort(found_.rules, std::greater(), &Candidate::odds);
        return std::move(found_);
    }

private:
    void add(const Rule& frame, std::initializer_list<Explanation> parts, double odds) {
        Candidate candidate{frame, odds};
        for (const Explanation& part : parts) {
            candidate.rule.terms.push_back(part.term);
            candidate.rule.tilt += part.tilt;
            candidate.odds *= part.evidence;
        }
        if (candidate.odds > 0)
            found_.rules.push_back(std::move(candidate));
    }

    /// Their evidence is weighed by how likely each feature is to be meant.
    std::vector<Explanation> bestTerms(const Line& line) const {
        constexpr std::size_t mostKept = 4;
        std::vector<Explanation> terms;
        if (line.isSilent())
            return terms;
        for (const Reading& reading : readings_) {
            for (const bool reversed : {false, true}) {
                terms.push_back(explain(line, reading, reversed));
                terms.back().evidence *= reading.prior / 2;
            }
        }
        std::ranges::stable_sort(terms, std::greater(), &Explanation::evidence);
        terms.resize(std::min(terms.size(), mostKept));
        return terms;
    }

    void addMirrored(const Rule& frame, const Line& line, double odds) {
        for (const Reading& reading : readings_) {
            for (const bool reversed : {false, true}) {
                const Term term{reading.pinned.index,
                                directionOf(Course::Mirrored, line.dimension.index, reversed)};
                add(frame, {{term, reading.examples.mirrored(line.dimension.order, reversed)}},
                    odds * line.steps * tuning::byOrderShare * reading.prior / 2);
            }
        }
    }

    /// By category, and by another feature within each.
    void addNested(const Rule& frame, const Line& line, double odds) {
        for (const Reading& outer : readings_) {
            std::vector<std::span<const int>> runs = outer.examples.runsIn(line.dimension.order);
            std::erase_if(runs, [](std::span<const int> run) { return run.size() < 2; });
            if (runs.size() < 2)
                continue;
            Explanation first = outer.examples.rising(line.dimension.order);
            first.term.direction = line.dimension.direction(false);
            for (const Reading& inner : readings_) {
                for (const bool reversed : {false, true}) {
                    Explanation second{{inner.pinned.index, line.dimension.direction(reversed)},
                                       inner.pinned.kind == Feature::Kind::Linear ? inner.prior / 2 : 0};
                    for (const std::span<const int> run : runs)
                        second.evidence *= inner.examples
                                               .rising(reversed ? std::vector(run.rbegin(), run.rend())
                                                                : std::vector(run.begin(), run.end()))
                                               .evidence;
                    add(frame, {first, second}, odds * line.steps * tuning::byOrderShare * outer.prior);
                }
            }
        }
    }

    std::span<const Pin> pins_;
    Box box_;
    std::vector<Reading> readings_;
    Candidates found_;
};

} // namespace

Candidates candidatesFor(std::span<const Feature> features, std::span<const Pin> pins, const Box& box) {
    Collector collector(features, pins, box);
    for (const Hypothesis& hypothesis : hypothesesFor(pins, box))
        collector.addRulesOf(hypothesis);
    collector.addClusters();
    return collector.take();
}

Term fittedTerm(const Term& term, const Rule& rule, const Feature& feature, std::span<const Pin> pins,
                const Box& box) {
    const Reading reading{{feature, term.feature, pins}, {feature, term.feature, pins}, 1};
    if (reading.pinned.scales.empty() || courseOf(term.direction) > Course::Radial)
        return term;
    const std::array lines = linesOf(rule, rule.radial(), pins, box);
    return explain(lines.at(dimensionOf(term.direction)), reading, isReversed(term.direction)).term;
}

} // namespace inlay::pack
