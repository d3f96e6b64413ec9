#pragma once

#include "core/compose/finishing/page_work.h"
#include "core/layout/callouts/problem.h"

namespace inlay {

/// An element with a leader, and what the solver is told of it.
struct Callout {
    const Node* node;
    bool floats;
    callouts::Label label;
};

/// Those that belong on the page. It warns of points that cannot be found, or that lie on no ink.
std::vector<Callout> findCallouts(PageWork& work);

/// The page's ink and texts as they stand in the labels' way.
callouts::Problem calloutProblem(const PageWork& work, std::span<const Callout> callouts,
                                 const QSet<QString>& yielding);

} // namespace inlay
