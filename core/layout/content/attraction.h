#pragma once

#include "core/layout/content/adjacency.h"
#include "core/layout/content/problem.h"

namespace inlay::content {

/// The arrangement as the layout reads it. Anchored elements are no part of it.
struct Graph {
    std::vector<Link> links;
    std::vector<bool> central;
};

Graph graphOf(const Problem& problem);

/// The springs that close a layout up: from each element to the central ones beside it, and from the central
/// ones to their common hub.
class Attraction {
public:
    Attraction(const Problem& problem, const Graph& graph);

    /// How far each element would move in a step if nothing were in its way. No spring pulls faster than
    /// `speed`.
    std::vector<Vec2> pulls(const State& state, double speed) const;
    /// Central elements are heavy, so that the others come to them.
    const std::vector<double>& masses() const { return masses_; }

private:
    struct Spring {
        int guest;
        int host;
        Vec2 axis; ///< along which the guest closes in
        Vec2 rest; ///< the guest's offset less the host's, at which the spring is slack
        double share = 1;
    };
    struct Tether {
        int element;
        Vec2 rest; ///< the offset that puts it on the hub
    };

    void addSprings(const Problem& problem, const Graph& graph);
    void addTethers(const Problem& problem, const Graph& graph);

    std::vector<Spring> springs_;
    std::vector<Tether> tethers_;
    std::vector<double> masses_;
    Vec2 hubStiffness_;
};

} // namespace inlay::content
