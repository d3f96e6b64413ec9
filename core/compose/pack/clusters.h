#pragma once

#include "core/compose/pack/loaded.h"
#include "core/compose/pack/summary.h"
#include "core/layout/pack/cluster_cells.h"

namespace inlay::packing {

/// What a member asks of its cluster's cell, in the group's units.
struct Footprint {
    const Node* node = nullptr;
    double area = 0;
    Size size;
    std::optional<Vec2> pin;
};

struct Clustering {
    std::vector<Cluster> clusters;
    std::vector<Box> rooms; ///< by member: that of its innermost cluster
};

/// Between the outermost clusters of a group of that size.
double gutterOf(const Node& group, Size size);

/// The categories that those columns give the members, each in a cell of the container. Where `byPins`, they
/// lie where their pinned members do, and have no headings. Adds to `warnings`, and throws InputError.
Clustering cluster(const Loaded& loaded, const QStringList& columns, bool byPins,
                   std::span<const Footprint> members, const pack::Container& container, MediaLibrary& media,
                   QStringList& warnings);

/// The clusters' tints or rules, and then their headings.
std::vector<Item> drawClusters(const Loaded& loaded, std::span<const Cluster> clusters, MediaLibrary& media);

} // namespace inlay::packing
