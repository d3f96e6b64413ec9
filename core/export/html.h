#pragma once

#include "core/export/export.h"

namespace inlay {

/// One self-contained web page. It shows the scene, or whichever of the options' layouts suits the screen's
/// width, with pages as tabs and charts alive. It waits for the chart helper. Throws InputError or Cancelled.
QByteArray sceneToHtml(const Scene& scene, const ExportOptions& options);

} // namespace inlay
