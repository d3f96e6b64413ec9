#pragma once

#include "core/layout/callouts/problem.h"

namespace inlay::callouts {

/// Places the labels around their figures' outlines, with short leaders that cross neither each other nor any
/// text, if it finds a way. One problem always gives one answer.
std::vector<Placement> solve(const Problem& problem);

} // namespace inlay::callouts
