#pragma once

#include "core/media/table/cells.h"

#include <QStringList>

namespace inlay {

struct WorkbookSheet {
    /// Numbers have a decimal point, dates are in ISO 8601, and formulas give their saved results.
    Cells cells;
    QStringList filledSheets; ///< the names of all that hold anything
};

/// The sheet of an .xlsx file with that name, or with no name the first that holds anything.
/// Throws InputError.
WorkbookSheet readWorkbook(const QByteArray& bytes, const QString& file, const QString& sheet);

} // namespace inlay
