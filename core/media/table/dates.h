#pragma once

#include "core/media/table/numbers.h"

namespace inlay {

/// A date as people write it, read both ways, in milliseconds since 1970. A time with no zone is UTC.
/// A reading that no calendar has is NaN.
struct WrittenDate {
    double dayFirst = notANumber;
    double monthFirst = notANumber;
};

std::optional<WrittenDate> scanDate(std::string_view text);

} // namespace inlay
