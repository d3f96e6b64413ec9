#pragma once

#include "core/scene/scene.h"

namespace inlay {

/// The page as one <svg> element. `idStem` keeps its ids apart from those of other pages in the same file.
QByteArray pageToSvg(const Page& page, bool withBackground, const QByteArray& idStem = "i");

} // namespace inlay
