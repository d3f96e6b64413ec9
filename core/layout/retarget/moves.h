#pragma once

#include "core/layout/dice.h"
#include "core/layout/retarget/source.h"

namespace inlay::retarget {

// Each move returns the slots that it changed, which may be none.

/// Asks for a view and its small multiples to be wider or taller.
Run stretch(Plan& plan, ViewSet family, float factor);

/// A stretch, a transposition, a stacking or unstacking, a page break or a change of places.
Run moveAtRandom(Plan& plan, const Problem& problem, const Source& source, Dice& dice);

} // namespace inlay::retarget
