#pragma once

#include "core/document/document.h"
#include "core/media/hierarchy/hierarchy.h"

// A treemap's cells as a document keeps them, so that it opens as it was saved even if a tiling has changed.

namespace inlay {

/// None for a treemap so large that they would swell the document.
QMap<QString, Pose> posesOfCells(const Hierarchy& hierarchy, std::span<const Box> boxes);

/// One box for each node, or none at all if the poses miss any.
std::vector<Box> cellsFromPoses(const Hierarchy& hierarchy, const QMap<QString, Pose>& poses);

} // namespace inlay
