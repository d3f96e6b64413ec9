#include "core/layout/fill/cost.h"

#include "core/layout/fill/holes.h"
#include "core/layout/fill/tuning.h"

namespace inlay::fill {
namespace {

using Inks = std::vector<std::vector<Box>>;

constexpr double negligible = 0.05; // px

double squared(double value) {
    return value * value;
}

/// How far a value lies outside an interval, as the log of a ratio.
double logDistance(double value, Interval interval) {
    return std::log(value / std::clamp(value, interval.from, interval.to));
}

Inks inksOf(const Problem& problem, const Placement& placement) {
    Inks inks;
    inks.reserve(placement.boxes.size());
    for (std::size_t i = 0; i < placement.boxes.size(); ++i) {
        const Box& box = placement.boxes[i];
        inks.push_back(box.empty() ? std::vector<Box>()
                                   : inkBoxesOf(problem.elements[i], box, placement.lines[i]));
    }
    return inks;
}

/// About how deep two elements lie in each other's margins.
double intrusionOf(const Problem& problem, const Placement& placement, const Inks& inks, int a, int b) {
    const double margin = std::max(problem.elements[a].margin, problem.elements[b].margin) - negligible;
    if (inks[a].empty() || inks[b].empty() ||
        !placement.boxes[a].grown(margin).intersects(placement.boxes[b]))
        return 0;
    // Strips overstate a picture's ink, so each side's exact ink gets the chance to clear the other's boxes.
    const auto clears = [&](int own, int other) {
        const InkMapPtr& ink = problem.elements[own].ink;
        return ink && std::ranges::none_of(inks[other], [&](const Box& box) {
                   return ink->touches(placement.boxes[own], box.grown(margin));
               });
    };
    if (clears(a, b) || clears(b, a))
        return 0;
    double depth = 0;
    for (const Box& first : inks[a]) {
        for (const Box& second : inks[b]) {
            if (const Box common = intersected(first.grown(margin), second); !common.empty())
                depth += squared(std::min(common.w, common.h));
        }
    }
    return std::sqrt(depth);
}

double overhangOf(std::span<const Box> ink, const Box& area) {
    double beyond = 0;
    for (const Box& box : ink)
        beyond = std::max({beyond, area.x - box.x, area.y - box.y, box.right() - area.right(),
                           box.bottom() - area.bottom()});
    return beyond;
}

/// Calls `visit(element, depth)` for each fault.
template <class Visit>
void forEachConflict(const Problem& problem, const Structure& structure, const Placement& placement,
                     const Inks& inks, const Visit& visit) {
    const int count = static_cast<int>(inks.size());
    for (int i = 0; i < count; ++i) {
        if (const double beyond = overhangOf(inks[i], problem.area); beyond > negligible)
            visit(i, beyond);
    }
    // Cells never overlap, unless something is fixed or is held larger than its parts can be.
    if (std::ranges::none_of(structure.tree.parts, [](const Part& part) { return part.fixed || part.size; }))
        return;
    for (int a = 0; a < count; ++a) {
        for (int b = a + 1; b < count; ++b) {
            if (const double depth = intrusionOf(problem, placement, inks, a, b); depth > 0) {
                visit(a, depth / 2);
                visit(b, depth / 2);
            }
        }
    }
}

/// The pairs of like edges that are near each other and not in line.
int nearMissesIn(const Problem& problem, const Placement& placement) {
    constexpr double exact = 0.5;
    const double reach = tuning::snapReach(problem.weights.alignment, problem.area);
    int misses = 0;
    std::vector<double> edges;
    for (const Axis axis : axes) {
        for (const int end : {0, 1}) {
            const auto edgeOf = [&](const Box& box) {
                return end == 0 ? intervalOf(box, axis).from : intervalOf(box, axis).to;
            };
            edges = {edgeOf(problem.area)};
            for (std::size_t i = 0; i < placement.boxes.size(); ++i) {
                if (problem.elements[i].hasEdgeAt(axis, end))
                    edges.push_back(edgeOf(placement.boxes[i]));
            }
            std::ranges::sort(edges);
            for (std::size_t k = 1; k < edges.size(); ++k)
                misses += edges[k] - edges[k - 1] > exact && edges[k] - edges[k - 1] <= reach ? 1 : 0;
        }
    }
    return misses;
}

/// The reward for growing by a log of areas. Below the middle setting, a change of size costs instead.
double growthCost(double gain, double growth, double weight) {
    // What is large already gains less from growing on.
    const double reward = gain > 0 ? -std::expm1(-gain) : gain;
    return -weight * squared(2 * growth) * reward +
           tuning::keepSizeWeight * std::max(0.0, 1 - 2 * growth) * squared(gain);
}

double chartCost(const Element& chart, const Box& box, double share) {
    using namespace tuning;
    const double gain = std::log(box.area() / chart.rough.area());
    // The designer's proportions count for as much as the usual ones.
    const double bestAspect = std::sqrt(bestChartAspect * chart.rough.w / chart.rough.h);
    return share * (growthCost(gain, chart.weights.growth, chartGrowthWeight) +
                    chartShrinkWeight * squared(std::min(0.0, gain)) +
                    chartAspectWeight * squared(std::log(box.w / box.h / bestAspect))) +
           chartLimitWeight * share * std::max(0.0, std::log(leastChartArea) - gain);
}

double pictureCost(const Element& picture, const Box& box, double weight) {
    const double gain = std::log(box.area() / picture.rough.area());
    return growthCost(gain, picture.weights.growth, weight) +
           weight * tuning::pictureShrinkWeight * squared(std::min(0.0, gain));
}

double readingCost(const TextShape& text, const Box& box, std::size_t lines, double bodySize, double share) {
    if (lines < 2)
        return 0;
    if (isHeading(text, bodySize))
        return tuning::headlineBreakWeight * static_cast<double>(lines - 1);
    const double measure = std::max(box.w - 2 * text.padding, 1.0) / text.columns;
    return share * tuning::measureWeight *
           squared(logDistance(measure / text.fontSize, tuning::goodMeasures));
}

void addElementCosts(const Problem& problem, const Structure& structure, const Placement& placement,
                     Cost& cost) {
    const auto shareOf = [&](Kind kind, int excepted) {
        return 1.0 /
               std::max<double>(1, std::ranges::count(problem.elements, kind, &Element::kind) - excepted);
    };
    const int main = structure.reading.main;
    const double textShare = shareOf(Kind::Text, 0);
    const double chartShare = shareOf(Kind::Chart, 0);
    const double secondaryWeight = shareOf(Kind::Picture, main >= 0 ? 1 : 0) *
                                   (main >= 0 ? tuning::secondaryGrowthWeight : tuning::pictureGrowthWeight);
    const double side = std::sqrt(problem.area.area());
    for (int i = 0; i < std::ssize(problem.elements); ++i) {
        const Element& element = problem.elements[i];
        const Box& box = placement.boxes[i];
        const Box& cell = placement.cells[structure.leaves[i]];
        if (element.kind == Kind::Text) {
            cost.reading += readingCost(element.text, box, placement.lines[i].size(),
                                        structure.reading.bodySize, textShare);
            continue;
        }
        if (element.kind == Kind::Chart)
            cost.charts += chartCost(element, box, chartShare);
        else if (element.kind == Kind::Picture)
            cost.pictures +=
                pictureCost(element, box, i == main ? tuning::pictureGrowthWeight : secondaryWeight);
        if (element.hasStraightEdges()) {
            cost.edges += tuning::raggedWeight * 2 * element.weights.alignment *
                          (std::abs(cell.w - box.w) + std::abs(cell.h - box.h)) / side;
        }
    }
}

} // namespace

Cost costOf(const Problem& problem, const Structure& structure, const Placement& placement) {
    const Inks inks = inksOf(problem, placement);
    const double side = std::sqrt(problem.area.area());
    const Weights& weights = problem.weights;
    Cost cost;
    forEachConflict(problem, structure, placement, inks, [&](int, double depth) {
        // Even a slight fault must lose to a sound layout.
        constexpr double leastDepth = 0.02;
        cost.conflicts += tuning::conflictWeight * (leastDepth + depth / side);
    });
    addElementCosts(problem, structure, placement, cost);
    cost.edges += 2 * weights.alignment *
                  (tuning::nearMissWeight * nearMissesIn(problem, placement) +
                   tuning::brokenLineWeight * placement.brokenLines);

    std::vector<Box> boxes;
    Vec2 moment;
    double mass = 0;
    for (const auto& ink : inks) {
        for (const Box& box : ink) {
            boxes.push_back(box);
            moment += (problem.area.shareAt(box.centre()) - Vec2{0.5, 0.5}) * box.area();
            mass += box.area();
        }
    }
    cost.holes = tuning::holeWeight * squared(2 * weights.balance) * holeRadius(problem.area, boxes) / side;
    cost.lean =
        mass > 0 ? tuning::leanWeight * squared(2 * weights.balance) * squared(length(moment / mass)) : 0;
    return cost;
}

std::vector<int> offendersIn(const Problem& problem, const Structure& structure, const Placement& placement) {
    std::vector<int> offenders;
    forEachConflict(problem, structure, placement, inksOf(problem, placement),
                    [&](int element, double) { offenders.push_back(element); });
    std::ranges::sort(offenders);
    offenders.erase(std::unique(offenders.begin(), offenders.end()), offenders.end());
    return offenders;
}

bool isClear(const Problem& problem, const Placement& placement, int element) {
    const Inks inks = inksOf(problem, placement);
    for (int other = 0; other < std::ssize(inks); ++other) {
        if (other != element && intrusionOf(problem, placement, inks, element, other) > 0)
            return false;
    }
    return overhangOf(inks[element], problem.area) <= negligible;
}

} // namespace inlay::fill
