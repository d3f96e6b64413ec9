#pragma once

#include <QImage>

namespace inlay {

/// "png", "jpeg", "webp" or "gif" by the bytes themselves, or nothing for anything else.
/// Throws InputError if the picture is past the limits, without decoding it.
QByteArray inspectBitmap(const QByteArray& bytes, const QString& path);

struct DecodedBitmap {
    QImage image; ///< upright, in sRGB and premultiplied
    QByteArray format;
    /// The file's bytes show this image in any viewer, with no turning or colour profile to honour.
    bool isPlain = false;
};

/// Throws InputError.
DecodedBitmap decodeBitmap(const QByteArray& bytes, const QString& path);

QByteArray encodeBitmap(const QImage& image, const char* format);

QString dataUrl(const QByteArray& type, const QByteArray& bytes);

} // namespace inlay
