#pragma once

#include "core/compose/identity_key.h"
#include "core/document/fields/content.h"
#include "core/geometry/silhouette.h"
#include "core/scene/scene.h"

namespace inlay {

/// What counts as an element's ink.
struct InkStyle {
    InkMode mode = InkMode::Exact;
    std::vector<Side> hardEdges;
};

InkStyle inkStyleOf(const Node& element);

/// The items' ink in their own coordinates, with at most `mostCells` cells a side and none smaller than a
/// pixel. A cell is ink if anything touches it, so hairlines and small dots survive a coarse mask.
Mask traceMask(std::span<const Item> items, const InkStyle& style, int mostCells);

/// Names the items' ink in the cache.
IdentityKey inkKeyOf(std::span<const Item> items, const InkStyle& style);

/// The most cells along a side of a silhouette that is one of so many.
double inkCellsAmong(std::size_t count);

/// The items' silhouette, with distances that are exact to at least `reach`. Null if they paint nothing.
/// It is traced once, and found again for as long as the drawings and their poses stay the same. It is
/// coarser `among` very many elements.
SilhouettePtr traceInk(std::span<const Item> items, const InkStyle& style, double reach, MediaLibrary& media,
                       std::size_t among = 1);

} // namespace inlay
