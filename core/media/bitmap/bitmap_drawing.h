#pragma once

#include "core/media/picture.h"

namespace inlay {

/// A PNG, JPEG, WebP or GIF picture, whose canvas is its pixels. Throws InputError, naming `path`.
Picture loadBitmap(const QByteArray& bytes, const QString& path, const CutOutOptions& cutting);

} // namespace inlay
