#pragma once

#include "core/document/fields/table.h"
#include "core/media/cache.h"
#include "core/media/table/cells.h"

namespace inlay {

/// The designer's answers, where a file is ambiguous.
struct TableOptions {
    DecimalMark decimalMark = DecimalMark::Auto;
    DateOrder dateOrder = DateOrder::Auto;
    QString encoding;
    QString sheet;
};

TableOptions tableOptionsOf(const Properties& node);

enum class ColumnKind { Text, Number, Date };

struct Column {
    QString name; ///< never empty, and unique in its table
    std::size_t position = 0;
    /// What most of its cells are. values.h reads numbers and dates.
    ColumnKind kind = ColumnKind::Text;
};

/// A table as it was understood. Rows count from 0, below the header.
struct Table {
    QString file; ///< for messages
    TableOptions options;
    Cells cells;
    std::size_t firstRow = 0; ///< among the cells
    std::size_t rowCount = 0;
    std::vector<Column> columns;

    /// What the file as a whole suggests, for a column that does not tell by itself.
    DecimalMark likelyMark = DecimalMark::Point;
    bool markIsCertain = false;

    QStringList titles;  ///< the rows above the header
    QStringList sheets;  ///< of a workbook
    QStringList guesses; ///< whole messages on how the file was read, which its user should see

    /// UTF-8, trimmed.
    std::string_view text(std::size_t row, const Column& column) const {
        return cells.at(firstRow + row, column.position);
    }
    /// By name, in any case and with any spaces. Null if there is none.
    const Column* findColumn(const QString& name) const;
    /// The same, but it throws an InputError that lists the columns.
    const Column& column(const QString& name) const;
    /// Such as: row 3, column "sales"
    QString placeOf(std::size_t row, const Column& column) const;
};

const QStringList& tableEndings();
/// Whether the name ends as a table's does.
bool isTableFile(const QString& path);

/// Reads delimited text or an .xlsx workbook, told apart by content. Throws InputError.
Table readTable(const QByteArray& bytes, const QString& file, const TableOptions& options = {});

/// The table that the group's `table` field links or holds, read by its options. Throws InputError.
std::shared_ptr<const Table> loadTable(const Properties& group, Sources& sources, Cache& cache);

} // namespace inlay
