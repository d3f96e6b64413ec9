#pragma once

#include "core/media/table/table.h"

namespace inlay {

/// What a table's columns are most likely for. Any may be null or empty.
struct ColumnRoles {
    const Column* value = nullptr;
    /// A few kinds, each of which has several rows if any column has.
    const Column* category = nullptr;
    /// Groups and then names.
    std::vector<const Column*> path;
    /// Both or neither.
    const Column* id = nullptr;
    const Column* parent = nullptr;
};

/// Judges by the names and by rows from all over the table.
ColumnRoles guessRoles(const Table& table);

} // namespace inlay
