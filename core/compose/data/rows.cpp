#include "core/compose/data/rows.h"

#include "core/media/table/values.h"

#include <QRegularExpression>

#include <numeric>
#include <unordered_map>

namespace inlay {
namespace {

/// The cell that calls the last row a total, if the amounts bear that out.
QString nameOfTotalRow(const Table& table, std::span<const double> amounts) {
    static const QRegularExpression total(
        R"(\b(total[e]?|totaal|sum|summe|gesamt|all|overall|world)\b|合计|合計|итого)",
        QRegularExpression::CaseInsensitiveOption);
    if (amounts.size() < 3)
        return {};
    const double others = std::accumulate(amounts.begin(), amounts.end() - 1, 0.0);
    // Rounded figures miss their total a little.
    if (!(std::abs(amounts.back() - others) <= others / 50))
        return {};
    for (const Column& column : table.columns) {
        if (QString text = toQString(table.text(amounts.size() - 1, column)); text.contains(total))
            return table.placeOf(amounts.size() - 1, column) + ": \"" + text + '"';
    }
    return {};
}

} // namespace

const Column* chosenColumn(const Properties& group, const TextField& field, const Table& table,
                           const Column* likely) {
    if (!group.has(field))
        return likely;
    return group.get(field).isEmpty() ? nullptr : &table.column(group.get(field));
}

RowAmounts amountsOfRows(const Table& table, const Column* column, const std::vector<bool>& optional) {
    RowAmounts rows;
    addWarnings(rows.problems, table.guesses);
    if (!column) {
        rows.values.assign(table.rowCount, 1);
        return rows;
    }
    Amounts amounts = readAmounts(table, *column, optional);
    rows.values = std::move(amounts.values);
    rows.format = {amounts.prefix, amounts.suffix};
    addWarnings(rows.problems, amounts.guesses + amounts.gaps);
    for (const QString& fault : amounts.faults)
        rows.problems.push_back({Problem::Severity::Error, {}, fault});
    if (const QString total = nameOfTotalRow(table, rows.values); !total.isEmpty()) {
        rows.values.back() = 0;
        addWarnings(rows.problems,
                    {table.file + ": " + total + " is the sum of the others, so it was left out"});
    }
    return rows;
}

Categories categoriesOfRows(const Table& table, const Column& column) {
    Categories categories;
    categories.ofRow.reserve(table.rowCount);
    std::unordered_map<std::string_view, std::uint32_t> index;
    for (std::size_t row = 0; row < table.rowCount; ++row) {
        const auto [found, isNew] = index.try_emplace(table.text(row, column), index.size());
        if (isNew)
            categories.names.push_back(found->first);
        categories.ofRow.push_back(found->second);
    }
    return categories;
}

void addWarnings(std::vector<Problem>& problems, const QStringList& messages) {
    for (const QString& message : messages)
        problems.push_back({Problem::Severity::Warning, {}, message});
}

} // namespace inlay
