#include "core/media/chart/chart_table.h"

#include "core/media/table/numbers.h"
#include "core/media/table/values.h"
#include "core/support/text.h"

#include <QDateTime>
#include <QLocale>
#include <QTimeZone>

namespace inlay {
namespace {

/// A column under a name, with what its cells mean where they are numbers or dates.
struct ChartColumn {
    QString name;
    const Column* column;
    std::vector<double> values;
    bool holdsDates = false;
};

void appendField(QByteArray& csv, const QByteArray& text) {
    if (std::ranges::none_of(text, [](char c) { return c == ',' || c == '"' || c == '\n' || c == '\r'; }))
        csv += text;
    else
        csv += '"' + QByteArray(text).replace('"', "\"\"") + '"';
}

QByteArray cellText(const Table& table, const ChartColumn& from, std::size_t row) {
    const std::string_view cell = table.text(row, *from.column);
    QByteArray text(cell.data(), static_cast<qsizetype>(cell.size()));
    if (from.values.empty())
        return text;
    const double value = from.values[row];
    if (std::isnan(value))
        return isMissing(cell) ? QByteArray() : text;
    // With no zone, so that a browser shows the same day wherever it is.
    if (from.holdsDates)
        return QDateTime::fromMSecsSinceEpoch(std::llround(value), QTimeZone::utc())
            .toString("yyyy-MM-ddTHH:mm:ss.zzz")
            .toUtf8();
    // A code such as 007 keeps its spelling.
    bool isPlain = false;
    const double plain = text.toDouble(&isPlain);
    return isPlain && plain == value ? text : QByteArray::number(value, 'g', QLocale::FloatingPointShortest);
}

void warnOfWords(const Table& table, const ChartColumn& from, QStringList& warnings) {
    for (std::size_t row = 0; row < from.values.size(); ++row) {
        const std::string_view cell = table.text(row, *from.column);
        if (std::isnan(from.values[row]) && !isMissing(cell)) {
            warnings << QString("%1: %2: \"%3\" is not a %4")
                            .arg(table.file, table.placeOf(row, *from.column), toQString(cell),
                                 from.holdsDates ? "date" : "number");
            return;
        }
    }
}

/// Spreadsheets count days from 1899. No year, and no time in milliseconds, falls in the range of today's
/// counts.
bool readAsDayCounts(std::vector<double>& values) {
    constexpr double first = 20000;
    constexpr double last = 80000;
    constexpr double dayOf1970 = 25569;
    constexpr double millisecondsPerDay = 86'400'000;
    if (std::ranges::any_of(values, [](double value) { return value < first || value > last; }))
        return false;
    for (double& value : values)
        value = (value - dayOf1970) * millisecondsPerDay;
    return true;
}

/// Every column under its own name, and again under the chart's where that is spelt otherwise.
std::vector<ChartColumn> namedColumns(const Table& table, const QStringList& fields) {
    std::vector<ChartColumn> columns;
    for (const Column& column : table.columns)
        columns.push_back({column.name, &column});
    for (const QString& name : fields) {
        const Column* column = table.findColumn(name);
        if (column && std::ranges::find(columns, name, &ChartColumn::name) == columns.end())
            columns.push_back({name, column});
    }
    return columns;
}

} // namespace

ChartTable tableForChart(const SourceFile& file, const TableNeeds& needs, const Properties& reading) {
    const Table table = readTable(file.bytes, file.path, tableOptionsOf(reading));
    QStringList warnings = table.guesses;
    for (const QString& name : needs.required) {
        if (!table.findColumn(name))
            warnings << QString("%1: there is no column \"%2\"").arg(table.file, name);
    }
    std::vector<ChartColumn> columns = namedColumns(table, needs.fields);
    for (ChartColumn& each : columns) {
        const ColumnKind kind = each.column->kind;
        if (kind == ColumnKind::Text || (kind == ColumnKind::Date && !needs.dates.contains(each.name)))
            continue;
        ColumnValues read = readValues(table, *each.column);
        each.values = std::move(read.values);
        each.holdsDates = kind == ColumnKind::Date;
        if (kind == ColumnKind::Number && needs.dates.contains(each.name) && readAsDayCounts(each.values)) {
            each.holdsDates = true;
            warnings << QString("%1: the numbers in column \"%2\" were read as a spreadsheet's dates")
                            .arg(table.file, each.name);
        }
        if (needs.fields.contains(each.name)) {
            warnings << read.guesses;
            warnOfWords(table, each, warnings);
        }
    }

    QByteArray csv;
    const auto appendRow = [&](const auto& textOf) {
        for (const ChartColumn& each : columns) {
            appendField(csv, textOf(each));
            csv += &each == &columns.back() ? '\n' : ',';
        }
    };
    appendRow([](const ChartColumn& each) { return each.name.toUtf8(); });
    for (std::size_t row = 0; row < table.rowCount; ++row)
        appendRow([&](const ChartColumn& each) { return cellText(table, each, row); });
    return {QString::fromUtf8(csv), warnings};
}

} // namespace inlay
