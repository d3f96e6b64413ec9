#include "core/media/bitmap/decode.h"

#include "core/media/raster.h"
#include "core/support/errors.h"

#include <QBuffer>
#include <QColorSpace>
#include <QImageReader>
#include <QtEndian>

namespace inlay {
namespace {

QByteArray sniffFormat(const QByteArray& bytes) {
    if (bytes.startsWith("\x89PNG"))
        return "png";
    if (bytes.startsWith("\xff\xd8\xff"))
        return "jpeg";
    if (bytes.startsWith("RIFF") && bytes.mid(8, 4) == "WEBP")
        return "webp";
    return bytes.startsWith("GIF8") ? "gif" : QByteArray();
}

struct JpegFacts {
    /// The decoder fills in the rest of a cut-off JPEG with grey and reports nothing.
    bool hasItsEnd = false;
    bool isCmyk = false;
};

JpegFacts inspectJpeg(const QByteArray& bytes) {
    constexpr int componentsOffset = 9;
    JpegFacts facts;
    // The headers are skipped because they may hold a whole thumbnail.
    qsizetype at = 2;
    while (at + 4 <= bytes.size() && bytes[at] == '\xff' && bytes[at + 1] != '\xda') {
        const bool startsFrame = QByteArray("\xc0\xc1\xc2").contains(bytes[at + 1]);
        if (startsFrame && at + componentsOffset < bytes.size())
            facts.isCmyk = bytes[at + componentsOffset] == 4;
        at += bytes[at + 1] == '\xff' ? 1 : 2 + qFromBigEndian<quint16>(bytes.constData() + at + 2);
    }
    facts.hasItsEnd = bytes.indexOf("\xff\xd9", at) >= 0;
    return facts;
}

/// Resolutions up to a screen's are only some program's default, and say nothing about size.
double pixelSizeOf(const QImage& image) {
    const double dotsPerInch = std::round(image.dotsPerMeterX() * 0.0254);
    const bool stated = image.dotsPerMeterX() != QImage(1, 1, QImage::Format_Mono).dotsPerMeterX();
    return stated && dotsPerInch > 100 && dotsPerInch <= 9600 ? 96 / dotsPerInch : 1;
}

} // namespace

BitmapHeader inspectBitmap(const QByteArray& bytes, const QString& path) {
    const QByteArray format = sniffFormat(bytes);
    if (format.isEmpty())
        return {};
    QBuffer buffer;
    buffer.setData(bytes);
    const QSize size = QImageReader(&buffer, format).size();
    if (const QString excess = bitmapExcess(size); !excess.isEmpty())
        throw InputError(path, excess);
    return {format, size};
}

DecodedBitmap decodeBitmap(const QByteArray& bytes, const QString& path, int leastSide) {
    const auto [format, size] = inspectBitmap(bytes, path);
    static std::once_flag raised;
    std::call_once(raised, [] { QImageReader::setAllocationLimit(0); }); // ours was checked above
    QBuffer buffer;
    buffer.setData(bytes);
    QImageReader reader(&buffer, format);
    reader.setAutoTransform(true);
    const bool isUpright = reader.transformation() == QImageIOHandler::TransformationNone;
    const JpegFacts jpeg = format == "jpeg" ? inspectJpeg(bytes) : JpegFacts{.hasItsEnd = true};
    const bool isDamaged = size.isEmpty() || !jpeg.hasItsEnd;
    // A JPEG can be decoded at a half, a quarter or an eighth of its size, with that much less work.
    constexpr int mostReduction = 8;
    int reduction = 1;
    while (format == "jpeg" && reduction < mostReduction &&
           std::max(size.width(), size.height()) / (2 * reduction) >= leastSide)
        reduction *= 2;
    if (reduction > 1)
        reader.setScaledSize(QSize(size.width() / reduction, size.height() / reduction).expandedTo({1, 1}));
    const QSize upright =
        reader.transformation() & QImageIOHandler::TransformationRotate90 ? size.transposed() : size;
    QImage image = isDamaged ? QImage() : reader.read();
    if (image.isNull())
        throw InputError(path,
                         QString("the %1 picture is damaged or cut off").arg(QString(format.toUpper())));

    const QColorSpace space = image.colorSpace();
    const bool isSrgb = !space.isValid() || space == QColorSpace(QColorSpace::SRgb);
    if (!isSrgb) {
        image.convertTo(QImage::Format_ARGB32);
        image.convertToColorSpace(QColorSpace::SRgb);
    }
    image.convertTo(QImage::Format_ARGB32_Premultiplied);
    return {image, reduction > 1 ? upright : image.size(), format,
            isUpright && isSrgb && !jpeg.isCmyk && (format == "png" || format == "jpeg"), pixelSizeOf(image)};
}

QByteArray encodeBitmap(const QImage& image, const char* format, int jpegQuality) {
    QBuffer buffer;
    image.save(&buffer, format, qstrcmp(format, "jpeg") == 0 ? jpegQuality : -1);
    return buffer.data();
}

QString dataUrl(const QByteArray& type, const QByteArray& bytes) {
    return QString::fromLatin1("data:" + type + ";base64," + bytes.toBase64());
}

} // namespace inlay
