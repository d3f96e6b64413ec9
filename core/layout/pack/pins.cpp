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
        walls.addWalls(problem.container, problem.gap);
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

double yieldToPins(Problem& problem, double most) {
    constexpr double shrink = 0.98;
    constexpr int mostShrinks = 35; // to half the size
    if (problem.yield == Yield::Nothing)
        return most;
    const std::vector<Clash> hopeless = clashesOfPins(problem, most * std::pow(shrink, mostShrinks));
    double growth = most;
    for (int i = 0; i < mostShrinks; ++i) {
        std::vector<Clash> clashes = clashesOfPins(problem, growth);
        std::erase_if(clashes, [&](const Clash& clash) { return std::ranges::count(hopeless, clash) > 0; });
        if (clashes.empty())
            break;
        growth *= shrink;
        if (problem.yield == Yield::All)
            continue;
        for (const Clash& clash : clashes) {
            problem.elements[clash.element].mostGrowth = growth;
            if (clash.other != Clash::wall)
                problem.elements[clash.other].mostGrowth = growth;
        }
    }
    return problem.yield == Yield::All ? growth : most;
}

} // namespace inlay::pack
