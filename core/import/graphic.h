#pragma once

#include "core/document/fields/group.h"
#include "core/import/drop.h"

namespace inlay {

/// Whether the file is a table or, going by its content, a JSON tree.
bool isDataFile(const QString& path, MediaLibrary& media);

/// A finished treemap or unit chart of a table or a JSON tree, named after it. Its columns are written out,
/// so that they stay when the numbers change. Unless `layout` says, the data decide which it is. Throws
/// InputError.
Newcomer readGraphic(const QString& path, MediaLibrary& media, std::optional<Layout> layout = {});

/// The same for cells from a spreadsheet program. Nothing if the text is no table.
std::optional<Newcomer> readPastedCells(const QString& text);

/// A grid of the graphic under its name as a heading.
Node withHeading(Node graphic, Size page);

} // namespace inlay
