#include "core/media/picture.h"

#include "core/media/bitmap/bitmap_drawing.h"
#include "core/media/bitmap/decode.h"
#include "core/media/raster.h"
#include "core/media/svg/svg_drawing.h"
#include "core/support/errors.h"
#include "core/support/json.h"

#include "core/document/fields/data.h"
#include <QFileInfo>
#include <QStringConverter>

namespace inlay {
namespace {

bool paintsAnything(const Drawing& drawing, int longSide) {
    const QImage image = rasterize(drawing, longSide);
    const std::span bytes(image.constBits(), image.sizeInBytes());
    return std::ranges::any_of(bytes, [](uchar byte) { return byte != 0; });
}

bool looksLikeXml(const QByteArray& bytes) {
    const bool hasByteOrderMark = QStringConverter::encodingForData(bytes).has_value();
    return hasByteOrderMark || bytes.left(1024).trimmed().startsWith('<');
}

Picture decodePicture(const SourceFile& file, const CutOutOptions& cutOut, const Recoloring& recoloring,
                      Sources& sources) {
    if (file.bytes.isEmpty())
        throw InputError(file.path, "the file is empty");
    if (!inspectBitmap(file.bytes, file.path).format.isEmpty())
        return loadBitmap(file.bytes, file.path, cutOut);
    if (!looksLikeXml(file.bytes))
        throw InputError(file.path, "not a picture that Inlay reads (SVG, PNG, JPEG, WebP or GIF)");
    SvgFile markup = readSvg(file.bytes, file.path, sources);
    recolor(markup.root, recoloring);
    Picture svg = drawSvg(std::move(markup), file.path);
    // The second look is for a hairline that the quick one misses.
    if (!paintsAnything(*svg.drawing, 24) && !paintsAnything(*svg.drawing, 1024))
        throw InputError(file.path, "the picture is blank");
    return svg;
}

} // namespace

const QStringList& pictureEndings() {
    static const QStringList endings{"svg", "png", "jpg", "jpeg", "webp", "gif"};
    return endings;
}

bool isPictureFile(const QString& path) {
    return pictureEndings().contains(QFileInfo(path).suffix(), Qt::CaseInsensitive);
}

bool isSvgFile(const QString& path) {
    return path.endsWith(".svg", Qt::CaseInsensitive);
}

std::shared_ptr<const Picture> loadPicture(const QString& link, const CutOutOptions& cutOut, Sources& sources,
                                           Cache& cache, const Recoloring& recoloring) {
    const QByteArray key = "picture:" + cacheKey(cutOut) + compactJson(sources.fontSubstitutes()) +
                           compactJson(PaletteField::write(recoloring.hues)) +
                           (recoloring.current.isValid() ? recoloring.current.name().toLatin1() : "") + ':' +
                           link.toUtf8();
    return cache.get<Picture>(key, sources, [&](Sources& own) {
        return own.readAs(link, [&](const SourceFile& file) {
            return std::make_shared<Picture>(decodePicture(file, cutOut, recoloring, own));
        });
    });
}

} // namespace inlay
