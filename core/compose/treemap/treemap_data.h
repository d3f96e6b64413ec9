#pragma once

#include "core/compose/arranger.h"
#include "core/media/hierarchy/hierarchy.h"
#include "core/media/marks/amount_format.h"
#include "core/media/table/table.h"

namespace inlay {

/// A treemap's file, read by the group's choice of columns.
struct TreemapData {
    QString file;
    std::shared_ptr<const Table> table; ///< null for a JSON tree
    std::shared_ptr<const Hierarchy> hierarchy;
    AmountFormat format;
    bool countsRows = false; ///< there is no column of amounts
    std::vector<Problem> problems;
};

/// Throws InputError.
std::shared_ptr<const TreemapData> loadTreemapData(const Node& group, const Context& context);

} // namespace inlay
