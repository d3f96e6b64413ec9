#include "core/compose/content/hints.h"

namespace inlay {

std::vector<Hint> hintsOf(const content::Solver& solver) {
    constexpr double arrowSteps = 6; // an arrow shows the way of this many steps
    const auto& elements = solver.problem().elements;
    const auto& offsets = solver.state().offsets;
    const content::Graph& graph = solver.graph();
    const auto centreOf = [&](std::size_t i) { return offsets[i] + elements[i].ink->centre(); };

    std::vector<Hint> hints;
    for (const content::Link& link : graph.links)
        hints.push_back({Hint::Overlay::Graph,
                         Hint::Shape::Line,
                         {centreOf(link.first), centreOf(link.second)},
                         graph.central[link.first] || graph.central[link.second]});
    for (std::size_t i = 0; i < elements.size(); ++i) {
        for (std::vector<Vec2> polygon : elements[i].ink->polygons()) {
            for (Vec2& point : polygon)
                point += offsets[i];
            hints.push_back({Hint::Overlay::Ink, Hint::Shape::Polygon, std::move(polygon)});
        }
        hints.push_back({Hint::Overlay::Graph, Hint::Shape::Dot, {centreOf(i)}, graph.central[i]});
    }
    for (const auto& [point, vector, repulsion] : solver.forces())
        if (length(vector) * arrowSteps >= 1)
            hints.push_back(
                {Hint::Overlay::Forces, Hint::Shape::Arrow, {point, point + vector * arrowSteps}, repulsion});
    return hints;
}

} // namespace inlay
