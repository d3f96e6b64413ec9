#pragma once

#include "core/compose/pack/setup.h"
#include "core/layout/pack/solver.h"

namespace inlay::packing {

/// What a settled plate has to say: the rule that its pins gave, why it shrank, and what does not fit.
std::vector<Problem> messagesOn(const Loaded& loaded, const Setup& setup, const pack::Solver& solver);

} // namespace inlay::packing
