#pragma once

#include <limits>
#include <optional>
#include <string_view>

namespace inlay {

inline constexpr double notANumber = std::numeric_limits<double>::quiet_NaN();

/// A number as people write it, read both ways. A reading that its separators rule out is NaN.
struct WrittenNumber {
    double withPoint = notANumber; ///< 1,234.5
    double withComma = notANumber; ///< 1.234,5
    std::string_view prefix;       ///< a currency
    std::string_view suffix;       ///< a currency or a percent sign; 45% is 45
};

std::optional<WrittenNumber> scanNumber(std::string_view text);

/// Whether a cell is empty, or says that it is: "-", "n/a" and the like.
bool isMissing(std::string_view text);

} // namespace inlay
