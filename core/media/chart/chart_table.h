#pragma once

#include "core/document/properties.h"
#include "core/media/sources.h"

namespace inlay {

/// What a chart wants of a table.
struct TableNeeds {
    QStringList fields;   ///< all names that it mentions
    QStringList dates;    ///< those that it reads as dates, in no format of its own
    QStringList required; ///< those that can only be columns
};

struct ChartTable {
    QString csv;
    QStringList warnings;
};

/// A table as people save it, rewritten as the plain CSV that Vega reads. `reading` holds the fields that
/// settle what is ambiguous. Throws InputError.
ChartTable tableForChart(const SourceFile& file, const TableNeeds& needs, const Properties& reading);

} // namespace inlay
