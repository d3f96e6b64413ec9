#pragma once

#include "core/media/table/table.h"
#include "core/support/limits.h"

namespace inlay {

/// A column's numbers or dates.
struct ColumnValues {
    /// One for each row, NaN where the cell holds none. Dates are milliseconds since 1970, in UTC.
    std::vector<double> values;
    QString prefix; ///< such as "$"
    QString suffix; ///< such as "%"
    /// Whole messages on how ambiguous cells were read, which the user should see.
    QStringList guesses;
};

/// Dates for a column of that kind, and numbers for any other.
ColumnValues readValues(const Table& table, const Column& column, std::size_t mostRows = limits::rows);

/// A column as sizes: never negative, and 0 where a cell is of no use.
struct Amounts : ColumnValues {
    QStringList gaps;   ///< whole messages on empty cells
    QStringList faults; ///< whole messages on words and negative numbers, with row, column and text
};

/// The rows marked `optional` may be empty without a message.
Amounts readAmounts(const Table& table, const Column& column, const std::vector<bool>& optional = {});

/// The mark that the first `rows` cells bear out, or Auto if they would allow either.
DecimalMark evidentMark(const Table& table, const Column& column, std::size_t rows);

} // namespace inlay
