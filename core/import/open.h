#pragma once

#include "core/media/library.h"

namespace inlay {

/// A document, a bare tree, a table as a finished graphic, or any one picture or chart on a page of its own
/// size. Throws InputError.
Document openFile(const QString& path, MediaLibrary& media);

} // namespace inlay
