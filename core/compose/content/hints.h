#pragma once

#include "core/layout/content/solver.h"
#include "core/scene/scene.h"

namespace inlay {

/// The solver's inks, its graph and its forces, as they stand.
std::vector<Hint> hintsOf(const content::Solver& solver);

} // namespace inlay
