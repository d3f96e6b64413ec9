#pragma once

#include <QString>

namespace inlay {

/// Spells amounts for labels, with the signs that their column had.
struct AmountFormat {
    QString prefix;
    QString suffix;

    /// Such as "$12,300" or "1.38 bn".
    QString operator()(double amount) const;
};

} // namespace inlay
