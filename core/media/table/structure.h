#pragma once

#include "core/media/table/table.h"

namespace inlay {

/// Finds the titles, the header, the rows and the columns in a table's cells. Throws InputError.
void findStructure(Table& table);

/// A header as it is compared: in one case, with single spaces.
QString foldedName(const QString& name);

} // namespace inlay
