#include "core/layout/pack/spread.h"

#include "core/geometry/pose.h"
#include "core/layout/pack/body.h"
#include "core/layout/pack/similarity.h"
#include "core/layout/pack/statistics.h"

#include <array>
#include <numbers>

namespace inlay::pack {
namespace {

using Keys = std::array<double, 2>;

/// A small piece of the container.
struct Spot {
    Vec2 position;
    Keys keys;
};

/// A free element.
struct Claim {
    int element;
    double area;
    Keys keys;
};

/// Evenly over the container, but for where pinned elements lie and parts too thin to hold anything.
std::vector<Spot> spotsIn(const Problem& problem) {
    const Rule& rule = problem.rule;
    constexpr double spotsPerSpacing = 6;
    constexpr double mostSpots = 1e6;
    const Container& container = problem.container;
    const Box& box = container.bounds();
    const double pitch = std::max(problem.spacing() / spotsPerSpacing, std::sqrt(box.area() / mostSpots));
    const Vec2 counts{std::ceil(box.w / pitch), std::ceil(box.h / pitch)};
    std::vector<Body> pinned;
    for (const Element& element : problem.elements)
        if (element.pin)
            pinned.emplace_back(element, Placement{{}, element.angle}, 1);

    std::vector<Spot> all;
    std::vector<Spot> roomy;
    for (int row = 0; row < counts.y; ++row) {
        for (int column = 0; column < counts.x; ++column) {
            const Vec2 point = box.pointAt({(column + 0.5) / counts.x, (row + 0.5) / counts.y});
            const Vec2 keys = parametersOf(point, rule.radial(), rule.centre, rule.tilt);
            const auto covers = [&](const Body& body) {
                return body.bounds().grown(pitch).contains(point) && body.distanceTo(point) < pitch / 2;
            };
            all.push_back({point, {keys.x, keys.y}});
            if ((!container.region() || container.clearance(point) > pitch / 2) &&
                std::ranges::none_of(pinned, covers))
                roomy.push_back(all.back());
        }
    }
    return roomy.empty() ? all : roomy;
}

/// The rule holds within each cell, about its own centre.
std::vector<Spot> spotsInCell(std::span<const Spot> all, const Box& cell, const Rule& rule) {
    std::vector<Spot> spots;
    for (const Spot& spot : all) {
        if (cell.contains(spot.position)) {
            const Vec2 keys = parametersOf(spot.position, rule.radial(), cell.centre(), rule.tilt);
            spots.push_back({spot.position, {keys.x, keys.y}});
        }
    }
    return spots.empty() ? std::vector<Spot>{{cell.centre(), {}}} : spots;
}

/// The area that each element needs: all within one distance of its ink, which makes them add up to the
/// container's. That is far more than its ink where it is small or spindly.
std::vector<double> roomsOf(const Problem& problem) {
    constexpr int samples = 20; // a side
    constexpr int levels = 16;
    constexpr int leastLevel = 3;
    const double farthest = problem.spacing() / 3;
    std::vector<std::array<double, levels>> within(problem.elements.size());
    std::array<double, levels> total{};
    for (std::size_t i = 0; i < within.size(); ++i) {
        const Body body(problem.elements[i], {}, 1);
        const Box box = body.bounds().grown(farthest);
        within[i][0] = body.area() / samples; // for one that slips between the samples
        for (int y = 0; y < samples; ++y) {
            for (int x = 0; x < samples; ++x) {
                const double share =
                    body.distanceTo(box.pointAt(Vec2{x + 0.5, y + 0.5} / samples)) / farthest;
                if (share < 1)
                    within[i][static_cast<int>(std::max(0.0, share) * levels)] +=
                        box.area() / (samples * samples);
            }
        }
        std::partial_sum(within[i].begin(), within[i].end(), within[i].begin());
        std::ranges::transform(total, within[i], total.begin(), std::plus());
    }
    int level = leastLevel;
    while (level + 1 < levels && total[level] < problem.container.area())
        ++level;
    std::vector<double> rooms;
    rooms.reserve(within.size());
    for (const auto& areas : within)
        rooms.push_back(areas[level]);
    return rooms;
}

std::vector<Claim> claimsOf(const Problem& problem, std::span<const Feature> features) {
    const Rule& rule = problem.rule;
    const std::size_t count = problem.elements.size();
    std::vector<const Feature*> unexplained;
    for (int i = 0; i < std::ssize(features); ++i)
        if (features[i].gathers && std::ranges::find(rule.terms, i, &Term::feature) == rule.terms.end())
            unexplained.push_back(&features[i]);
    const std::vector<Vec2> plane = scaleToPlane(unexplained, count);
    const Box& box = problem.container.bounds();
    const int firstFree = !rule.hasOneDimension() ? int{box.h > box.w} : int{rule.along(0) != nullptr};

    const auto keyOf = [&](int element, int dimension) {
        const Vec2 rank = problem.elements[element].rank;
        if (rule.along(dimension))
            return dimension == 0 ? rank.x : rank.y;
        const Vec2 turned = rotated(plane[element], (problem.seed - 1.0) * goldenAngle);
        return dimension == firstFree ? turned.x : turned.y;
    };
    const std::vector<double> rooms = roomsOf(problem);
    std::vector<Claim> claims;
    claims.reserve(problem.elements.size());
    for (int i = 0; i < std::ssize(problem.elements); ++i)
        claims.push_back({i, rooms[i], {keyOf(i, 0), keyOf(i, 1)}});
    std::erase_if(claims,
                  [&](const Claim& claim) { return problem.elements[claim.element].pin.has_value(); });
    return claims;
}

/// Halves the elements by a key and the container in the same proportion, again and again.
class Splitter {
public:
    Splitter(const Problem& problem, std::vector<Placement>& placements)
        : rule_(problem.rule), spacing_(problem.spacing()), placements_(placements) {}

    void split(std::span<Claim> claims, std::span<Spot> spots) {
        if (claims.size() == 1 || spots.size() == 1) {
            for (const Claim& claim : claims)
                placements_[claim.element].position = middleOf(spots);
            return;
        }
        const int dimension = dimensionToSplit(spots);
        std::ranges::sort(claims, {}, [&](const Claim& claim) {
            return std::tuple(claim.keys[dimension], claim.keys[1 - dimension], claim.element);
        });
        const std::size_t half = claims.size() / 2;
        const double share = areaOf(claims.first(half)) / areaOf(claims);
        const auto cut = std::clamp<std::size_t>(std::lround(share * spots.size()), 1, spots.size() - 1);
        std::ranges::nth_element(spots, spots.begin() + cut, {}, [&](const Spot& spot) {
            return std::pair(spot.keys[dimension], spot.keys[1 - dimension]);
        });
        split(claims.first(half), spots.first(cut));
        split(claims.subspan(half), spots.subspan(cut));
    }

private:
    static double areaOf(std::span<const Claim> claims) {
        return std::accumulate(claims.begin(), claims.end(), 0.0,
                               [](double sum, const Claim& claim) { return sum + claim.area; });
    }

    /// The mean may lie outside a concave piece, so this is the spot nearest to it.
    Vec2 middleOf(std::span<const Spot> spots) const {
        // Rounding must not decide between two that are equally near.
        constexpr Vec2 lean{1e-6, 1.7e-6};
        Vec2 sum;
        for (const Spot& spot : spots)
            sum += spot.position;
        const Vec2 mean = sum / spots.size() + lean * spacing_;
        return std::ranges::min(spots, {}, [&](const Spot& spot) { return length(spot.position - mean); })
            .position;
    }

    /// The longer one, on the page. A rule's only dimension goes first, until its strips are one element
    /// thick, so that similarity does not blur its order.
    int dimensionToSplit(std::span<const Spot> spots) const {
        constexpr double thickestStrip = 1.2; // spacings
        Keys mean{};
        Keys squares{};
        for (const Spot& spot : spots) {
            for (const int i : {0, 1}) {
                mean[i] += spot.keys[i] / spots.size();
                squares[i] += spot.keys[i] * spot.keys[i] / spots.size();
            }
        }
        Keys extent{}; // of an even spread with that variance
        for (const int i : {0, 1})
            extent[i] = std::sqrt(12 * std::max(0.0, squares[i] - mean[i] * mean[i]));
        if (rule_.radial())
            extent[1] *= 2 * std::numbers::pi * mean[0];
        if (rule_.hasOneDimension()) {
            const int ruled = rule_.along(0) ? 0 : 1;
            if (extent[ruled] > thickestStrip * spacing_)
                return ruled;
        }
        // The tips of thin wedges could not all lie at the centre, so rings are cut early.
        constexpr double earlyRings = 3;
        const bool thickRing = rule_.radial() && extent[0] > 2 * spacing_;
        constexpr double squareLean = 1.001; // so that rounding does not decide for a square
        return extent[1] > extent[0] * (thickRing ? earlyRings : squareLean) ? 1 : 0;
    }

    const Rule& rule_;
    double spacing_;
    std::vector<Placement>& placements_;
};

} // namespace

void impose(Problem& problem, Rule rule, std::span<const Feature> features) {
    for (const int dimension : {0, 1}) {
        if (!rule.along(dimension))
            continue;
        const std::vector<double> places = placesAlong(rule, dimension, features);
        for (std::size_t i = 0; i < places.size(); ++i) {
            Vec2& rank = problem.elements[i].rank;
            (dimension == 0 ? rank.x : rank.y) = places[i];
        }
    }
    problem.rule = std::move(rule);
}

std::vector<Placement> spread(const Problem& problem, std::span<const Feature> features) {
    std::vector<Placement> placements;
    for (const Element& element : problem.elements)
        placements.push_back(Body(element, {{}, element.angle}, 1).placement());
    std::vector<Claim> claims = claimsOf(problem, features);
    const std::vector<Spot> spots = spotsIn(problem);
    for (auto first = claims.begin(); first != claims.end();) {
        const std::optional<Box> cell = problem.elements[first->element].cell;
        const auto last = std::stable_partition(first, claims.end(), [&](const Claim& claim) {
            return problem.elements[claim.element].cell == cell;
        });
        std::vector<Spot> own = cell ? spotsInCell(spots, *cell, problem.rule) : spots;
        Splitter(problem, placements).split({first, last}, own);
        first = last;
    }
    return placements;
}

} // namespace inlay::pack
