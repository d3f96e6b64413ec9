#include "core/layout/pack/pins.h"

#include "core/layout/pack/squeeze.h"

namespace inlay::pack {

std::vector<Clash> clashesOfPins(const Problem& problem, double growth) {
    std::vector<std::pair<int, Body>> pinned;
    std::vector<Clash> clashes;
    for (int i = 0; i < std::ssize(problem.elements); ++i) {
        const Element& element = problem.elements[i];
        if (!element.pin)
            continue;
        const Body body(element, {{}, element.angle}, growth);
        Squeeze walls(body, problem.gap, Look::Exact);
        walls.addWalls(problem.roomForPins ? *problem.roomForPins : problem.container, problem.gap);
        if (walls.energy() > 0)
            clashes.push_back({i, Clash::wall});
        for (const auto& [index, other] : pinned) {
            if (!body.bounds().grown(problem.gap).intersects(other.bounds()))
                continue;
            Squeeze pair(body, problem.gap, Look::Exact);
            pair.addNeighbour(other);
            if (pair.energy() > 0)
                clashes.push_back({index, i});
        }
        pinned.emplace_back(i, body);
    }
    return clashes;
}

namespace {

/// Even with those shrunk that keep their size.
std::vector<Clash> clashesAtLeast(Problem problem, double growth) {
    for (Element& element : problem.elements)
        element.mostGrowth = growth;
    return clashesOfPins(problem, growth);
}

} // namespace

double yieldToPins(Problem& problem, double most) {
    constexpr double shrink = 0.98;
    constexpr int mostShrinks = 35; // to half the size
    if (problem.yield == Yield::Nothing)
        return most;
    const std::vector<Clash> hopeless = clashesAtLeast(problem, most * std::pow(shrink, mostShrinks));
    double growth = most;
    double common = most;
    for (int i = 0; i < mostShrinks; ++i) {
        std::vector<Clash> clashes = clashesOfPins(problem, common);
        std::erase_if(clashes, [&](const Clash& clash) { return std::ranges::count(hopeless, clash) > 0; });
        if (clashes.empty())
            break;
        growth *= shrink;
        for (const Clash& clash : clashes) {
            for (const int index : {clash.element, clash.other}) {
                if (index == Clash::wall)
                    continue;
                Element& element = problem.elements[index];
                (problem.yield == Yield::All && !element.keepsSize ? common : element.mostGrowth) = growth;
            }
        }
    }
    return common;
}

void makeWayForPins(Plate& plate) {
    constexpr double nearestShare = 0.7; // of the two radii
    constexpr double leastDepth = 0.15;  // of the smaller one
    for (int pin = 0; pin < plate.size(); ++pin) {
        if (!plate.pinned(pin))
            continue;
        const Body& pinned = plate[pin];
        std::vector<int> near;
        plate.forEachIn(pinned.bounds(), [&](int other) { near.push_back(other); });
        for (const int other : near) {
            const Body& body = plate[other];
            const Vec2 way = body.position() - pinned.position();
            const double wanted = nearestShare * (body.radius() + pinned.radius());
            if (plate.pinned(other) || length(way) >= wanted)
                continue;
            Squeeze pair(body, 0, Look::Rough);
            pair.addNeighbour(pinned);
            if (-pair.leastGap() < leastDepth * std::min(body.radius(), pinned.radius()))
                continue;
            Vec2 place = pinned.position() + (length(way) > 0 ? way / length(way) : Vec2{0, 1}) * wanted;
            // Against a wall it goes round the other side.
            if (plate.problem().container.clearance(place) < body.radius() / 2)
                place = pinned.position() * 2 - place;
            plate.place(other, {place, body.placement().angle});
        }
    }
}

} // namespace inlay::pack
