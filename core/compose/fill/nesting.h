#pragma once

#include "core/compose/content/setup.h"
#include "core/compose/fill/fill_children.h"
#include "core/layout/content/solver.h"
#include "core/layout/fill/search.h"

namespace inlay {

/// Which elements leave their cells once a fill has sized them.
struct Drift {
    /// By element. Those drift that are anchored, that have given up their lines, or that a pinned one lies
    /// on.
    std::vector<bool> drifters;
    std::vector<int> units; ///< by element; a unit drifts as one
    int main = -1;          ///< the picture that they gather on
};

Drift driftIn(const RoughPage& page, const fill::Trial& trial, std::span<const Cell> cells);

/// The last stage of a fill, in which those elements settle by their ink among the others.
class Nesting {
public:
    /// `cells` hold the poses that the fill gave. Throws Cancelled.
    Nesting(const Node& group, Size size, std::vector<Cell> cells, const FillChildren& children,
            const Drift& drift, const Context& context);

    bool settled() const { return solver_.settled(); }
    void step() { solver_.step(); }

    const content::Solver& solver() const { return solver_; }
    std::vector<Pose> poses() const;
    /// The drifting elements that found no room, once settled.
    std::vector<int> misfits() const;
    /// What is wrong with the anchors.
    const std::vector<Problem>& problems() const { return setup_.problems; }

private:
    std::vector<Cell> cells_;
    ContentSetup setup_;
    content::Solver solver_;
};

} // namespace inlay
