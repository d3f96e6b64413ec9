#pragma once

#include "core/export/export.h"

namespace inlay {

/// Every page at its true size, with vectors and selectable text. Throws InputError.
QByteArray sceneToPdf(const Scene& scene, const ExportOptions& options);

} // namespace inlay
