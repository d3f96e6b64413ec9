#include "core/compose/data/rows.h"

#include "core/media/table/values.h"
#include "core/support/errors.h"

#include <unordered_map>

namespace inlay {

const Column* chosenColumn(const Properties& group, const TextField& field, const Table& table,
                           const Column* likely) {
    if (!group.has(field))
        return likely;
    return group.get(field).isEmpty() ? nullptr : &table.column(group.get(field));
}

RowAmounts amountsOfRows(const Table& table, const Column* column, const std::vector<bool>& optional) {
    if (table.rowCount == 0)
        throw InputError(table.file, "there are no rows below its header");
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
    return rows;
}

void requireSomeAmount(double sum, std::span<const Problem> problems, const QString& file) {
    if (sum > 0)
        return;
    const auto fault = std::ranges::find(problems, Problem::Severity::Error, &Problem::severity);
    throw fault != problems.end() ? InputError(fault->message)
                                  : InputError(file, "its amounts add up to 0, so there is nothing to draw");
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
