#include "core/media/table/values.h"

#include "core/media/table/dates.h"
#include "core/support/text.h"

#include <QLocale>
#include <QTimeZone>

namespace inlay {
namespace {

/// Counts how the cells of a column bear on two ways to read it.
struct Evidence {
    std::size_t forFirst = 0;
    std::size_t forSecond = 0;
    std::optional<std::size_t> ambiguousRow;

    void add(std::size_t row, double first, double second) {
        if (std::isnan(second))
            ++forFirst;
        else if (std::isnan(first))
            ++forSecond;
        else if (first != second && !ambiguousRow)
            ambiguousRow = row;
    }
    bool decides() const { return forFirst != forSecond; }
    bool favoursSecond() const { return forSecond > forFirst; }
};

QString quoteCell(const Table& table, std::size_t row, const Column& column) {
    constexpr int longest = 60;
    const QString text = toQString(table.text(row, column));
    return QString("%1: %2: \"%3\"")
        .arg(table.file, table.placeOf(row, column), text.size() > longest ? text.left(longest) + "…" : text);
}

ColumnValues readNumbers(const Table& table, const Column& column, std::size_t rows) {
    ColumnValues read{std::vector(rows, notANumber)};
    std::vector<double> withComma = read.values;
    Evidence evidence;
    std::optional<WrittenNumber> withUnit;
    std::optional<std::size_t> otherUnitRow;
    for (std::size_t row = 0; row < rows; ++row) {
        const auto number = scanNumber(table.text(row, column));
        if (!number)
            continue;
        read.values[row] = number->withPoint;
        withComma[row] = number->withComma;
        evidence.add(row, number->withPoint, number->withComma);
        if (number->prefix.empty() && number->suffix.empty())
            continue;
        if (!withUnit)
            withUnit = number;
        else if (!otherUnitRow && (withUnit->prefix != number->prefix || withUnit->suffix != number->suffix))
            otherUnitRow = row;
    }

    const DecimalMark chosen = table.options.decimalMark;
    const bool comma = chosen != DecimalMark::Auto ? chosen == DecimalMark::Comma
                       : evidence.decides()        ? evidence.favoursSecond()
                                                   : table.likelyMark == DecimalMark::Comma;
    if (comma)
        read.values.swap(withComma);
    if (const auto row = evidence.ambiguousRow;
        row && chosen == DecimalMark::Auto && !evidence.decides() && !table.markIsCertain)
        read.guesses << quoteCell(table, *row, column) +
                            QString(" was read as %1; if it means %2, choose the %3 as the decimal mark")
                                .arg(read.values[*row], 0, 'g', 15)
                                .arg(withComma[*row], 0, 'g', 15)
                                .arg(comma ? "point" : "comma");

    if (otherUnitRow) {
        read.guesses << quoteCell(table, *otherUnitRow, column) +
                            " has another unit than the cells above it; the units were ignored";
    } else if (withUnit) {
        read.prefix = toQString(withUnit->prefix);
        read.suffix = toQString(withUnit->suffix);
    }
    return read;
}

ColumnValues readDates(const Table& table, const Column& column, std::size_t rows) {
    ColumnValues read{std::vector(rows, notANumber)};
    std::vector<double> monthFirst = read.values;
    Evidence evidence;
    for (std::size_t row = 0; row < rows; ++row) {
        if (const auto date = scanDate(table.text(row, column))) {
            read.values[row] = date->dayFirst;
            monthFirst[row] = date->monthFirst;
            evidence.add(row, date->dayFirst, date->monthFirst);
        }
    }
    const DateOrder chosen = table.options.dateOrder;
    // Without evidence, go with the numbers: where the decimal mark is a comma, the day comes first.
    const bool month = chosen != DateOrder::Auto ? chosen == DateOrder::MonthFirst
                       : evidence.decides()      ? evidence.favoursSecond()
                                                 : table.likelyMark == DecimalMark::Point;
    if (month)
        read.values.swap(monthFirst);
    if (const auto row = evidence.ambiguousRow; row && chosen == DateOrder::Auto && !evidence.decides()) {
        const QDate date =
            QDateTime::fromMSecsSinceEpoch(std::llround(read.values[*row]), QTimeZone::utc()).date();
        read.guesses << quoteCell(table, *row, column) +
                            QString(" was read as %1; if that is wrong, choose dates with the %2 first")
                                .arg(QLocale::c().toString(date, "d MMMM yyyy"), month ? "day" : "month");
    }
    return read;
}

/// Spells out the first few of many like messages.
class Complaints {
public:
    template <class Spell>
    void add(const Spell& spell) {
        if (++count_ <= spelledOut)
            messages_ << spell();
    }

    QStringList messages() const {
        QStringList all = messages_;
        if (count_ > spelledOut)
            all.back() += QString("; %1 more rows are like it").arg(count_ - spelledOut);
        return all;
    }

private:
    static constexpr std::size_t spelledOut = 5;
    QStringList messages_;
    std::size_t count_ = 0;
};

} // namespace

ColumnValues readValues(const Table& table, const Column& column, std::size_t mostRows) {
    const std::size_t rows = std::min(table.rowCount, mostRows);
    return column.kind == ColumnKind::Date ? readDates(table, column, rows)
                                           : readNumbers(table, column, rows);
}

Amounts readAmounts(const Table& table, const Column& column, const std::vector<bool>& optional) {
    // Sums of such amounts stay finite.
    constexpr double largest = 1e300;
    Amounts amounts{readNumbers(table, column, table.rowCount)};
    Complaints gaps;
    Complaints faults;
    for (std::size_t row = 0; row < table.rowCount; ++row) {
        double& value = amounts.values[row];
        if (value >= 0 && value <= largest)
            continue;
        const char* cause = value < 0         ? " is negative, so it cannot be a size"
                            : value > largest ? " is too large"
                                              : " is not a number";
        if (!isMissing(table.text(row, column)))
            faults.add([&] { return quoteCell(table, row, column) + cause; });
        else if (row >= optional.size() || !optional[row])
            gaps.add(
                [&] { return quoteCell(table, row, column) + " gives no amount, so the row was left out"; });
        value = 0;
    }
    amounts.gaps = gaps.messages();
    amounts.faults = faults.messages();
    return amounts;
}

DecimalMark evidentMark(const Table& table, const Column& column, std::size_t rows) {
    Evidence evidence;
    for (std::size_t row = 0; row < std::min(rows, table.rowCount); ++row) {
        if (const auto number = scanNumber(table.text(row, column)))
            evidence.add(row, number->withPoint, number->withComma);
    }
    if (!evidence.decides())
        return DecimalMark::Auto;
    return evidence.favoursSecond() ? DecimalMark::Comma : DecimalMark::Point;
}

} // namespace inlay
