#pragma once

#include "core/media/table/cells.h"

namespace inlay {

struct DelimitedText {
    Cells cells;
    char delimiter;
};

/// Splits UTF-8 text at the delimiter that a "sep=" line names, or else at the one that gives the most even
/// rows. Throws InputError.
DelimitedText splitDelimited(std::string_view text, const QString& file);

} // namespace inlay
