#pragma once

#include "core/compose/pack/setup.h"
#include "core/layout/pack/solver.h"

namespace inlay::packing {

/// Where the solver begins: from the earlier poses while they still suit the order and the container, with
/// each newcomer beside its likes. Otherwise from the forward layout.
pack::Start startFor(const Setup& setup, const LayoutResult& earlier);

/// Where a member's cell lies, given its body.
Pose poseOf(const Member& member, const pack::Body& body);

} // namespace inlay::packing
