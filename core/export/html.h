#pragma once

#include "core/export/export.h"

namespace inlay {

/// One self-contained web page.
QByteArray sceneToHtml(const Scene& scene, const ExportOptions& options);

} // namespace inlay
