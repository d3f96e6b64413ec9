#pragma once

#include "core/compose/pack/setup.h"
#include "core/compose/pack/traits.h"

namespace inlay::packing {

/// The rule that the group names, or else the one that its pins show. Says so in the setup's summary. During
/// a drag the `earlier` order holds until another one is far likelier, so that the plate does not
/// re-sort itself with every guess. Throws InputError.
pack::Rule chooseRule(Setup& setup, const Node& group, const Traits& traits, const Summary* earlier);

} // namespace inlay::packing
