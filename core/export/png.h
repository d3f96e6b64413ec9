#pragma once

#include "core/export/export.h"

#include <QSize>

namespace inlay {

QSize pngPixelsOf(Size page, double scale);

/// Why a PNG of that size cannot be made, or nothing.
QString pngExcess(QSize pixels);

/// It is drawn in bands, so its size is not bound by memory. Throws InputError and Cancelled.
QByteArray pageToPng(const Page& page, const ExportOptions& options);

} // namespace inlay
