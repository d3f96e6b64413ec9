#pragma once

#include "core/compose/pack/members.h"
#include "core/media/table/table.h"

namespace inlay::packing {

/// A table whose first column holds the ids of elements.
class JoinedTable {
public:
    /// Ids match in any case, and with or without a picture's ending.
    JoinedTable(std::shared_ptr<const Table> table, const Node& group);

    const Table& table() const { return *table_; }
    std::optional<std::size_t> rowOf(const Node& element) const;
    /// Empty for an element without a row.
    QString textOf(const Node& element, const Column& column) const;
    /// On rows without an element, elements without a row, and the like.
    const QStringList& warnings() const { return warnings_; }

    /// What a column's values are for each of the members, and NaN for those without a row.
    std::vector<double> pick(std::span<const double> values, std::span<const Member* const> members) const;

private:
    std::shared_ptr<const Table> table_;
    QHash<QString, std::size_t> rows_; ///< by element id
    QStringList warnings_;
};

/// A few of the names in quotes, and how many more there are.
QString someOf(const QStringList& names);

} // namespace inlay::packing
