#include "core/media/table/structure.h"

#include "core/media/table/dates.h"
#include "core/media/table/values.h"
#include "core/support/errors.h"
#include "core/support/limits.h"
#include "core/support/text.h"

#include <QRegularExpression>

#include <map>

namespace inlay {
namespace {

constexpr std::size_t leadingRows = 50;
constexpr std::size_t sampledRows = 200;

/// The filled width of most leading rows. The wider wins a tie.
std::size_t usualWidth(const Cells& cells) {
    std::map<std::size_t, int, std::greater<>> counts;
    for (std::size_t row = 0; row < std::min(cells.rowCount(), leadingRows); ++row)
        ++counts[cells.filledWidthOf(row)];
    // Titles and notes may outnumber a short table's rows.
    if (counts.size() > 1 && counts.begin()->second > 1)
        counts.erase(1);
    return std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })->first;
}

/// Years are left out, since they often head columns.
bool isFigure(std::string_view text) {
    const auto number = scanNumber(text);
    return number && !(text.size() == 4 && number->withPoint >= 1500 && number->withPoint <= 2200);
}

/// Whether the row has a figure wherever the one below has, and some.
bool continuesBelow(const Cells& cells, std::size_t row) {
    const std::size_t below = std::min(row + 1, cells.rowCount() - 1);
    bool any = false;
    for (std::size_t column = 0; column < cells.widthOf(below); ++column) {
        if (!isFigure(cells.at(below, column)))
            continue;
        if (!isFigure(cells.at(row, column)))
            return false;
        any = true;
    }
    return any;
}

bool hasNumbers(const Cells& cells, std::size_t row) {
    for (std::size_t column = 0; column < cells.widthOf(row); ++column) {
        if (scanNumber(cells.at(row, column)))
            return true;
    }
    return false;
}

/// The header, or the first row of figures in a table that has none.
std::size_t firstRowOfTable(const Cells& cells) {
    constexpr std::size_t longestPreamble = 8;
    const std::size_t width = usualWidth(cells);
    const auto isFull = [&](std::size_t row) {
        return cells.filledWidthOf(row) >= width && !cells.at(row, 0).starts_with("# ");
    };
    std::size_t first = 0;
    while (first + 1 < cells.rowCount() && !isFull(first))
        ++first;
    // Notes as wide as the table end at an empty row, with words over numbers below it.
    for (std::size_t row = first + 1;
         row + 1 < cells.rowCount() && row <= longestPreamble && !hasNumbers(cells, row - 1); ++row) {
        const bool afterGap = cells.numberOf(row) > cells.numberOf(row - 1) + 1;
        if (afterGap && isFull(row) && !hasNumbers(cells, row) && hasNumbers(cells, row + 1))
            return row;
    }
    // A header need not name the last columns.
    return first > 0 && continuesBelow(cells, first) && cells.filledWidthOf(first - 1) > 1 ? first - 1
                                                                                           : first;
}

ColumnKind kindOf(const Table& table, const Column& column) {
    std::size_t filled = 0;
    std::size_t numbers = 0;
    std::size_t dates = 0;
    for (std::size_t row = 0; row < table.rowCount && filled < sampledRows; ++row) {
        const std::string_view text = table.text(row, column);
        if (isMissing(text))
            continue;
        ++filled;
        if (scanNumber(text))
            ++numbers;
        else if (scanDate(text))
            ++dates;
    }
    if (std::max(numbers, dates) * 2 < std::max<std::size_t>(filled, 1))
        return ColumnKind::Text;
    return numbers >= dates ? ColumnKind::Number : ColumnKind::Date;
}

bool isBlank(const Table& table, std::size_t position) {
    for (std::size_t row = table.firstRow; row < table.cells.rowCount(); ++row) {
        if (!table.cells.at(row, position).empty())
            return false;
    }
    return true;
}

void addColumns(Table& table, std::size_t first, bool hasHeader) {
    const Cells& cells = table.cells;
    const std::size_t width = std::max(cells.widthOf(first), usualWidth(cells));
    std::size_t used = cells.filledWidthOf(first);
    for (std::size_t row = table.firstRow; row < cells.rowCount(); ++row) {
        used = std::max(used, cells.filledWidthOf(row));
        // In a workbook, a cell cannot spill over.
        if (used > width && table.sheets.isEmpty())
            throw InputError(table.file, QString("row %1 has %2 cells, but the table has %3 columns; a cell "
                                                 "with a delimiter in it needs quotation marks")
                                             .arg(cells.numberOf(row))
                                             .arg(used)
                                             .arg(width));
    }
    // Short rows cost their file nothing, but every column is read for every row.
    if (used * table.rowCount > limits::tableCells)
        throw InputError(table.file,
                         QString("its %1 columns and %2 rows make more cells than the limit of %3")
                             .arg(used)
                             .arg(table.rowCount)
                             .arg(limits::tableCells));
    QHash<QString, int> uses;
    for (std::size_t position = 0; position < used; ++position) {
        QString name = hasHeader ? toQString(cells.at(first, position)).simplified() : QString();
        if (name.isEmpty() && isBlank(table, position))
            continue;
        if (name.isEmpty())
            name = QString("Column %1").arg(position + 1);
        for (int count = 0; (count = ++uses[name]) > 1;)
            name += QString(" (%1)").arg(count);
        Column& column = table.columns.emplace_back(Column{name, position});
        column.kind = kindOf(table, column);
    }
}

/// A spreadsheet's last row is often its sum, which would take half of a chart.
void dropTotal(Table& table) {
    static const QRegularExpression word(
        R"(^((grand|overall) )?(totals?|sum|summe|gesamt|totale|totaal):?$)");
    if (table.rowCount < 3)
        return;
    const std::size_t last = table.rowCount - 1;
    const auto saysTotal = [&](const Column& column) {
        return word.match(foldedName(toQString(table.text(last, column)))).hasMatch();
    };
    const auto addsUp = [&](const Column& column) {
        if (column.kind != ColumnKind::Number)
            return false;
        const std::vector<double> values = readValues(table, column).values;
        double sum = 0;
        for (std::size_t row = 0; row < last; ++row)
            sum += std::isnan(values[row]) ? 0 : values[row];
        return std::abs(sum - values[last]) <= 0.01 * std::abs(sum);
    };
    if (std::ranges::any_of(table.columns, saysTotal) && std::ranges::any_of(table.columns, addsUp)) {
        table.guesses << QString("row %1 is the total of the others, and was left out")
                             .arg(table.cells.numberOf(table.firstRow + last));
        table.rowCount = last;
    }
}

void settleDecimalMark(Table& table) {
    for (const Column& column : table.columns) {
        if (table.markIsCertain || column.kind != ColumnKind::Number)
            continue;
        if (const DecimalMark mark = evidentMark(table, column, sampledRows); mark != DecimalMark::Auto) {
            table.likelyMark = mark;
            table.markIsCertain = true;
        }
    }
}

} // namespace

QString foldedName(const QString& name) {
    return QString(name)
        .replace('_', ' ')
        .simplified()
        .normalized(QString::NormalizationForm_C)
        .toCaseFolded();
}

void findStructure(Table& table) {
    const Cells& cells = table.cells;
    if (cells.rowCount() == 0)
        throw InputError(table.file, "the table is empty");
    const std::size_t first = firstRowOfTable(cells);
    for (std::size_t row = 0; row < first; ++row)
        table.titles << toQString(cells.at(row, 0));

    const bool hasHeader = !continuesBelow(cells, first);
    if (!hasHeader)
        table.guesses << QString("row %1 holds figures, so the table was read as having no header")
                             .arg(cells.numberOf(first));
    table.firstRow = hasHeader ? first + 1 : first;
    table.rowCount = cells.rowCount() - table.firstRow;
    addColumns(table, first, hasHeader);
    settleDecimalMark(table);
    dropTotal(table);
    if (table.rowCount > limits::rows)
        throw InputError(table.file, QString("there are more rows than the limit of %1").arg(limits::rows));
}

} // namespace inlay
