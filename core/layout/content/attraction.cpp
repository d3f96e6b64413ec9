#include "core/layout/content/attraction.h"

#include "core/layout/content/central.h"
#include "core/layout/content/tuning.h"

namespace inlay::content {
namespace {

/// A guest heads for its host in its own lane, not for the centre of gravity. Several guests then fan out
/// along a large host as they did in the grid, and none is drawn sideways onto a spike.
Vec2 restOf(const Element& guest, const Element& host, Vec2 axis) {
    const Box own = guest.at(guest.home).bounds();
    const Box other = host.at(host.home).bounds();
    const Box alongside = Box::around({}, {std::max(0.0, other.w - own.w), std::max(0.0, other.h - own.h)});
    // Going by the cell draws the guests of one row in alike, so that they stay aligned.
    const Vec2 lane = nearestIn(alongside, own.centre() - other.centre()) -
                      nearestIn(alongside, guest.cell.centre() - other.centre()) * tuning::laneNarrowing;
    const Vec2 inLane = host.ink->bounds().centre() + lane - guest.ink->bounds().centre();
    const Vec2 onCentre = host.ink->centre() - guest.ink->centre();
    if (axis == Vec2{})
        return onCentre;
    // It aims its near edge at the host's middle, so that it does not wrap around a slim host such as a
    // title.
    const double standOff =
        std::copysign(dot({own.w, own.h}, axis) / 2, dot(own.centre() - other.centre(), axis));
    return inLane + axis * (dot(onCentre - inLane, axis) + standOff);
}

} // namespace

Graph graphOf(const Problem& problem) {
    std::vector<Box> cells;
    std::vector<GraphNode> nodes;
    for (const Element& element : problem.elements) {
        cells.push_back(element.anchor ? Box{} : element.cell);
        nodes.push_back(
            {element.ink->bounds().area(), element.anchor ? std::optional(false) : element.central});
    }
    Graph graph{linksBetween(cells), {}};
    graph.central = findCentral(nodes, graph.links);
    return graph;
}

Attraction::Attraction(const Problem& problem, const Graph& graph) : masses_(problem.elements.size(), 1) {
    addSprings(problem, graph);
    addTethers(problem, graph);
}

void Attraction::addSprings(const Problem& problem, const Graph& graph) {
    const auto& elements = problem.elements;
    std::vector<int> hostCounts(elements.size());
    for (const Link& link : graph.links) {
        if (graph.central[link.first] == graph.central[link.second])
            continue;
        const int host = graph.central[link.first] ? link.first : link.second;
        const int guest = link.first + link.second - host;
        if (!elements[guest].free())
            continue;
        springs_.push_back({guest, host, link.axis, restOf(elements[guest], elements[host], link.axis)});
        ++hostCounts[guest];
    }
    for (Spring& spring : springs_) {
        spring.share = 1.0 / hostCounts[spring.guest];
        masses_[spring.host] += spring.share;
    }
}

void Attraction::addTethers(const Problem& problem, const Graph& graph) {
    const auto& elements = problem.elements;
    const bool anyCentral = std::ranges::find(graph.central, true) != graph.central.end();
    Vec2 moment;
    double mass = 0;
    for (int i = 0; i < std::ssize(elements); ++i) {
        if (graph.central[i] || !anyCentral) {
            moment += (elements[i].home + elements[i].ink->centre()) * masses_[i];
            mass += masses_[i];
        }
    }

    std::vector<bool> hosted(elements.size());
    for (const Spring& spring : springs_)
        hosted[spring.guest] = true;
    for (int i = 0; i < std::ssize(elements); ++i)
        if (elements[i].free() && !hosted[i])
            tethers_.push_back({i, moment / mass - elements[i].ink->centre()});

    // A softer pull along the longer side keeps the whole in the proportions of its area.
    const double aspect = problem.area.empty() ? 1 : problem.area.w / problem.area.h;
    const double bias = std::clamp(aspect, 0.5, 2.0);
    hubStiffness_ = Vec2{1 / bias, bias} * tuning::gatheringStiffness;
}

std::vector<Vec2> Attraction::pulls(const State& state, double speed) const {
    std::vector<Vec2> pulls(masses_.size());
    for (const Spring& spring : springs_) {
        const Vec2 stretch = state.offsets[spring.host] + spring.rest - state.offsets[spring.guest];
        const Vec2 along = spring.axis * dot(stretch, spring.axis);
        const Vec2 force = (capped(along * tuning::closingStiffness, speed) +
                            capped((stretch - along) * tuning::laneStiffness, speed)) *
                           spring.share;
        pulls[spring.guest] += force;
        // Without this reaction, a guest would push its host across the page.
        pulls[spring.host] -= force / masses_[spring.host];
    }
    for (const Tether& tether : tethers_) {
        const Vec2 stretch = tether.rest + state.hubShift - state.offsets[tether.element];
        pulls[tether.element] += capped({stretch.x * hubStiffness_.x, stretch.y * hubStiffness_.y}, speed);
    }
    return pulls;
}

} // namespace inlay::content
