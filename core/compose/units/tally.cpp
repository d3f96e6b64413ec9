#include "core/compose/units/tally.h"

#include "core/compose/data/rows.h"
#include "core/document/fields/data.h"
#include "core/document/fields/units.h"
#include "core/layout/units/shares.h"
#include "core/media/library.h"
#include "core/media/table/roles.h"
#include "core/support/errors.h"
#include "core/support/text.h"

#include <numeric>

namespace inlay {
namespace {

/// Where the designer has not said what a unit is worth, it is chosen to give no more than this.
constexpr double comfortableCount = 500;

double likelyUnitAmount(std::span<const double> amounts, double sum) {
    const bool whole =
        std::ranges::all_of(amounts, [](double amount) { return amount == std::floor(amount); });
    const double round = units::roundUnitAmount(sum, comfortableCount);
    // Shares that add up to 100 are percentages.
    return whole || std::abs(sum - 100) < 1 ? std::max(round, 1.0) : round;
}

} // namespace

Tally::Category countUnits(double amount, double unitAmount, bool partUnit) {
    const double exact = amount / unitAmount;
    const double nearest = std::round(exact);
    if (!partUnit || std::abs(exact - nearest) < 1e-9)
        return {{}, amount, static_cast<std::size_t>(nearest)};
    return {{}, amount, static_cast<std::size_t>(exact) + 1, exact - std::floor(exact)};
}

void checkUnitLimit(double sum, double unitAmount, const QString& file) {
    if (sum / unitAmount > limits::rows)
        throw InputError(file, QString("at %1 to a unit, that makes more than the limit of %2 units")
                                   .arg(unitAmount)
                                   .arg(limits::rows));
}

Tally tallyOf(const Node& group, const Context& context) {
    if (!group.has(field::table))
        return {{countUnits(group.get(field::count), 1, group.get(field::partUnit))},
                group.get(field::unitAmount)};

    const auto table = loadTable(group, context.sources, context.media.cache);
    const ColumnRoles likely = guessRoles(*table);
    const Column* value = chosenColumn(group, field::value, *table, likely.value);
    const Column* category = chosenColumn(group, field::category, *table, likely.category);
    RowAmounts rows = amountsOfRows(*table, value);
    const Categories categories =
        category ? categoriesOfRows(*table, *category) : Categories{{{}}, std::vector(table->rowCount, 0U)};

    std::vector<double> amounts(categories.names.size());
    for (std::size_t row = 0; row < table->rowCount; ++row)
        amounts[categories.ofRow[row]] += rows.values[row];
    const double sum = std::accumulate(amounts.begin(), amounts.end(), 0.0);
    requireSomeAmount(sum, rows.problems, table->file);

    Tally tally{.format = rows.format, .problems = std::move(rows.problems)};
    if (group.has(field::count)) {
        const auto count = static_cast<std::size_t>(std::round(group.get(field::count)));
        tally.unitAmount = sum / std::max<std::size_t>(count, 1);
        const std::vector<std::size_t> shares = units::apportion(amounts, count);
        for (std::size_t i = 0; i < amounts.size(); ++i)
            tally.categories.push_back({{}, amounts[i], shares[i]});
    } else {
        tally.unitAmount = group.find(field::unitAmount).value_or(value ? likelyUnitAmount(amounts, sum) : 1);
        checkUnitLimit(sum, tally.unitAmount, table->file);
        for (const double amount : amounts)
            tally.categories.push_back(countUnits(amount, tally.unitAmount, group.get(field::partUnit)));
    }
    for (std::size_t i = 0; i < amounts.size(); ++i)
        tally.categories[i].name = categories.names[i];
    std::erase_if(tally.categories, [](const Tally::Category& each) { return each.amount == 0; });

    const auto hasNone = [](const Tally::Category& each) { return each.units == 0; };
    if (const auto first = std::ranges::find_if(tally.categories, hasNone); first != tally.categories.end()) {
        const auto others = std::ranges::count_if(tally.categories, hasNone) - 1;
        addWarnings(tally.problems, {QString("%1: \"%2\"%3 too small to get a unit")
                                         .arg(table->file, toQString(first->name),
                                              others > 0 ? QString(" and %1 more are").arg(others) : " is")});
    }
    return tally;
}

} // namespace inlay
