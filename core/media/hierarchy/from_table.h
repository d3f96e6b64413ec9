#pragma once

#include "core/media/hierarchy/hierarchy.h"
#include "core/media/table/table.h"

namespace inlay {

/// Rows with the same path add up. Empty cells are left out of a path, and a row without any is named by its
/// number. Throws InputError.
Hierarchy hierarchyByPath(const Table& table, std::span<const Column* const> path,
                          std::span<const double> amounts);

/// A row that is no one's child is the root if it is the only one. A parent's own amount is not used, and
/// `warnings` says so where it is not its children's sum. Throws InputError for an unknown parent, a repeated
/// id or a circle.
Hierarchy hierarchyByParent(const Table& table, const Column& id, const Column& parent, const Column& name,
                            std::span<const double> amounts, QStringList& warnings);

/// For each row, whether another names it as its parent.
std::vector<bool> parentRows(const Table& table, const Column& id, const Column& parent);

} // namespace inlay
