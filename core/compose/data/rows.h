#pragma once

#include "core/media/marks/amount_format.h"
#include "core/media/table/table.h"
#include "core/scene/scene.h"

namespace inlay {

/// What a graphic takes from each of a table's rows.
struct RowAmounts {
    std::vector<double> values;
    AmountFormat format;
    /// The table's guesses among them. They belong to no node yet.
    std::vector<Problem> problems;
};

/// The column that `field` names, none if it is empty, and `likely` if it is unset. Throws InputError.
const Column* chosenColumn(const Properties& group, const TextField& field, const Table& table,
                           const Column* likely);

/// Without a column each row counts as one. The rows marked `optional` may be empty without a warning.
RowAmounts amountsOfRows(const Table& table, const Column* column, const std::vector<bool>& optional = {});

/// Throws InputError if the amounts add up to nothing, with the first error among `problems` if there is one.
void requireSomeAmount(double sum, std::span<const Problem> problems, const QString& file);

struct Categories {
    std::vector<std::string_view> names; ///< as they first appear; they point into the table
    std::vector<std::uint32_t> ofRow;
};

Categories categoriesOfRows(const Table& table, const Column& column);

void addWarnings(std::vector<Problem>& problems, const QStringList& messages);

} // namespace inlay
