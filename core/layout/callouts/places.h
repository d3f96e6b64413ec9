#pragma once

#include "core/layout/callouts/leader.h"

namespace inlay::callouts {

/// A place that a label could take.
struct Place {
    Box box;
    Leader leader;
    double cost = 0; ///< apart from the other labels
};

/// By label, the cheapest first, and never none. They lie around the outline of the label's figure.
std::vector<std::vector<Place>> placesFor(const Problem& problem);

} // namespace inlay::callouts
