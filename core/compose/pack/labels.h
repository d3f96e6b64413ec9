#pragma once

#include "core/compose/pack/loaded.h"
#include "core/compose/pack/summary.h"

namespace inlay::packing {

/// What a plate writes and draws besides its elements.
struct Labels {
    std::vector<Item> under; ///< the legend, the clusters and the keys
    std::vector<Item> captions;
};

Labels labelsOf(const Loaded& loaded, const QMap<QString, Pose>& poses, const Summary& summary,
                MediaLibrary& media);

} // namespace inlay::packing
