#pragma once

#include "core/layout/fill/placement.h"

namespace inlay::fill {

/// Enlarges each cut-out until its ink meets its neighbours', the main picture first. Any picture that a
/// floating part lies on gives way to it.
void growPictures(const Problem& problem, const Structure& structure, Placement& placement);

} // namespace inlay::fill
