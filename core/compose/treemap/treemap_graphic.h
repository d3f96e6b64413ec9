#pragma once

#include "core/compose/data/graphic.h"
#include "core/compose/treemap/cell_children.h"

namespace inlay {

struct TreemapGraphic : Graphic {
    QMap<QString, Pose> poses;
    /// What its label leaves of each cell that has children.
    std::map<std::uint32_t, Box> rooms;
};

/// Tiles, colours and labels a treemap. `saved` poses stand in for the tiling if they are complete.
/// Throws InputError and Cancelled.
TreemapGraphic drawTreemap(const Node& group, const TreemapData& data, const CellChildren& cellChildren,
                           Size size, const QMap<QString, Pose>& saved, const Context& context);

} // namespace inlay
