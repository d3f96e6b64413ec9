#pragma once

#include "core/compose/arranger.h"
#include "core/media/marks/amount_format.h"

namespace inlay {

/// How many units each category of a unit chart gets.
struct Tally {
    struct Category {
        std::string name;
        double amount = 0;
        std::size_t units = 0;
        double lastFilled = 1;
    };

    std::vector<Category> categories;
    double unitAmount = 1;
    AmountFormat format;
    std::vector<Problem> problems;
};

/// Throws InputError.
Tally tallyOf(const Node& group, const Context& context);

/// How many units `amount` takes, with the last one part-filled or else rounded.
Tally::Category countUnits(double amount, double unitAmount, bool partUnit);

/// Throws InputError if `sum` would take more units than the limit allows.
void checkUnitLimit(double sum, double unitAmount, const QString& file);

} // namespace inlay
