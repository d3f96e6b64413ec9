#pragma once

#include "core/support/limits.h"

#include <QImage>

namespace inlay {

struct BitmapHeader {
    QByteArray
        format; ///< "png", "jpeg", "webp" or "gif" by the bytes themselves, or nothing for anything else
    QSize size;
};

/// Throws InputError if the picture is past the limits, without decoding it.
BitmapHeader inspectBitmap(const QByteArray& bytes, const QString& path);

struct DecodedBitmap {
    QImage image; ///< upright, in sRGB and premultiplied
    QSize pixels; ///< of the whole picture, upright
    QByteArray format;
    /// The file's bytes show this image in any viewer, with no turning or colour profile to honour.
    bool isPlain = false;
    double pixelSize = 1; ///< in CSS pixels: less for a scan or a picture made for print
};

/// Where it saves time, the image is reduced, but keeps at least `leastSide` pixels along its longer side.
/// Throws InputError.
DecodedBitmap decodeBitmap(const QByteArray& bytes, const QString& path, int leastSide = limits::bitmapSide);

QByteArray encodeBitmap(const QImage& image, const char* format, int jpegQuality = 94);

QString dataUrl(const QByteArray& type, const QByteArray& bytes);

} // namespace inlay
