#pragma once

#include "core/export/export.h"

namespace inlay {

/// The page as one <svg> element. `idStem` keeps its ids apart from those of other pages in the same file.
QByteArray pageToSvg(const Page& page, bool withBackground, const QByteArray& idStem = "i");

/// The page as a file for a drawing program: at its size on paper, with named layers and groups.
QByteArray pageToSvgFile(const Page& page, const ExportOptions& options);

} // namespace inlay
