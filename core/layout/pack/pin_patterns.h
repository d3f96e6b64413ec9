#pragma once

#include "core/layout/pack/evidence.h"

namespace inlay::pack {

// What the pins' places say, whichever elements lie there. Each is a Bayes factor against pins dropped
// anywhere.

/// That they are steps along the dimension: evenly spaced across the container, or from its very centre on.
/// `anyhowShare` is how often examples are in order without that.
double evidenceOfSteps(const Dimension& dimension, double anyhowShare);

/// That they do not spread along a straight dimension, since they are a row along the other.
double evidenceOfNoSpread(const Dimension& dimension);

} // namespace inlay::pack
