#pragma once

#include "core/compose/treemap/treemap_data.h"

#include <map>

namespace inlay {

/// The children of a treemap, each of which lies in a leaf's cell.
struct CellChildren {
    std::map<std::uint32_t, std::vector<const Node*>> ofLeaf;
    QStringList warnings;
};

/// A child goes to the leaf that its `cell` names. Without one, its id is looked for among the leaves' names,
/// and then among the table's texts.
CellChildren findCellChildren(const Node& group, const std::shared_ptr<const TreemapData>& data,
                              MediaLibrary& media);

} // namespace inlay
