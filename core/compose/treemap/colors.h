#pragma once

#include "core/compose/treemap/treemap_data.h"
#include "core/media/marks/legend.h"

namespace inlay {

struct CellColors {
    std::vector<QRgb> ofNode;
    std::vector<LegendEntry> legend;
    QStringList warnings;
};

/// By the group's `colorBy` column, or else by the groups of the first level. Throws InputError.
CellColors colorCells(const Node& group, const TreemapData& data);

} // namespace inlay
