#pragma once

#include "core/import/drop.h"

namespace inlay {

/// A rough grid for a heap of files on an empty page: a title, the main picture if there is one, then the
/// charts and the other pictures.
Node firstLayoutOf(std::vector<Newcomer> newcomers, Size area);

} // namespace inlay
