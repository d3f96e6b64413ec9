#pragma once

#include "core/media/drawing.h"

#include <QByteArray>
#include <QString>

namespace inlay {

/// A PNG, JPEG, WebP or GIF picture, whose canvas is its pixels. Throws InputError, naming `path`.
DrawingPtr loadBitmap(const QByteArray& bytes, const QString& path, bool cutOutOfBackground);

} // namespace inlay
