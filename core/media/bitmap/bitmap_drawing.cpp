#include "core/media/bitmap/bitmap_drawing.h"

#include "core/media/bitmap/cut_out.h"
#include "core/media/bitmap/decode.h"
#include "core/media/bitmap/printing.h"
#include "core/media/raster.h"
#include "core/media/svg_writer.h"
#include "core/support/errors.h"
#include "core/support/limits.h"

#include <QCache>
#include <QPainter>

#include <atomic>
#include <bit>

namespace inlay {
namespace {

/// A larger picture is kept only at this size, since a plate may hold hundreds of photos.
constexpr int keptSide = 512;
constexpr std::int64_t mostKeptPixels = 1'000'000;
/// A quarter of a phone's photo has this many.
constexpr int previewSide = 1000;
constexpr double printedPixelsPerPoint = 600.0 / 72;
/// A photo is reduced for print only if that leaves less than this share of its side.
constexpr double worthReducing = 0.7;

/// The latest few pictures that were wanted larger than they are kept, for zooming and panning. Thread-safe.
class LargeImages {
public:
    /// A drawing's serial number, and the side that it was decoded for.
    using Key = std::pair<std::uint64_t, int>;

    QImage get(Key key, const std::function<QImage()>& decode) {
        std::unique_lock lock(mutex_);
        if (const QImage* image = images_.object(key))
            return *image;
        lock.unlock();
        QImage image = decode();
        lock.lock();
        images_.insert(key, new QImage(image), image.sizeInBytes());
        return image;
    }

private:
    std::mutex mutex_;
    QCache<Key, QImage> images_{limits::bitmapPixels * sizeof(QRgb)};
};

/// How many of the target's pixels, or a PDF's points, a unit of the context covers.
double targetUnitsOf(cairo_t* context) {
    cairo_matrix_t matrix;
    cairo_get_matrix(context, &matrix);
    Vec2 deviceScale;
    cairo_surface_get_device_scale(cairo_get_target(context), &deviceScale.x, &deviceScale.y);
    return std::max(std::hypot(matrix.xx, matrix.yx), std::hypot(matrix.xy, matrix.yy)) * deviceScale.x;
}

QImage reducedTo(const QImage& image, int side) {
    if (std::max(image.width(), image.height()) <= side)
        return image;
    return image.scaled(image.size().scaled(side, side, Qt::KeepAspectRatio).expandedTo({1, 1}),
                        Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

QImage onWhite(const QImage& image) {
    QImage opaque(image.size(), QImage::Format_RGB32);
    opaque.fill(Qt::white);
    QPainter(&opaque).drawImage(0, 0, image);
    return opaque;
}

struct BitmapFile {
    QByteArray bytes;
    QString path;
    bool isJpeg = false;
    bool isPlain = false; ///< its bytes show the picture in any viewer
    bool isCutOut = false;
    CutOutOptions cutting;

    /// With at least that many pixels along its longer side, if it has them.
    QImage decode(int side) const {
        return isCutOut ? cutOut(decodeBitmap(bytes, path).image, cutting).value()
                        : decodeBitmap(bytes, path, side).image;
    }
};

class BitmapDrawing final : public Drawing {
public:
    /// `image` is the picture of `pixels`, perhaps reduced.
    BitmapDrawing(BitmapFile file, QSize pixels, const QImage& image)
        : file_(std::move(file)), pixels_(pixels),
          kept_(std::int64_t{pixels.width()} * pixels.height() > mostKeptPixels ? reducedTo(image, keptSide)
                                                                                : image) {}

    Size size() const override { return {1.0 * pixels_.width(), 1.0 * pixels_.height()}; }

    void paint(cairo_t* context) const override {
        const bool onPaper = cairo_surface_get_type(cairo_get_target(context)) == CAIRO_SURFACE_TYPE_PDF;
        const double wanted = targetUnitsOf(context) * longSide() * (onPaper ? printedPixelsPerPoint : 1);
        const int side = static_cast<int>(std::clamp<double>(std::ceil(wanted), 1, longSide()));
        const CairoSave save(context);
        cairo_scale(context, size().w, size().h);
        if (onPaper)
            print(context, side < worthReducing * longSide() ? side : longSide());
        else
            paintImage(context, imageFor(side));
    }

    void writeSvg(SvgWriter& svg) const override {
        const char* format = file_.isJpeg && !file_.isCutOut ? "jpeg" : "png";
        std::call_once(encodedOnce_, [&] {
            encoded_ =
                file_.isPlain && !file_.isCutOut ? file_.bytes : encodeBitmap(imageFor(longSide()), format);
        });
        svg.open("image")
            .box(Box::of(size()))
            .attribute("xlink:href", dataUrl(QByteArray("image/") + format, encoded_))
            .close();
    }

private:
    int longSide() const { return std::max(pixels_.width(), pixels_.height()); }
    bool keptWillDo(int side) const { return side <= std::max(kept_.width(), kept_.height()); }

    QImage imageFor(int side) const {
        static LargeImages latest;
        if (keptWillDo(side))
            return kept_;
        // Few sizes, so that zooming seldom decodes again.
        side = std::min(longSide(), static_cast<int>(std::bit_ceil(static_cast<unsigned>(side))));
        return latest.get({serial_, side}, [&] { return reducedTo(file_.decode(side), side); });
    }

    void print(cairo_t* context, int side) const {
        const bool mayPassThrough = file_.isJpeg && file_.isPlain && !file_.isCutOut;
        if (mayPassThrough && side == longSide())
            return printJpeg(context, file_.bytes, kept_);
        const QImage image = reducedTo(keptWillDo(side) ? kept_ : file_.decode(side), side);
        if (!file_.isJpeg)
            return paintImage(context, image);
        // A photo that was compressed harder than this would otherwise grow.
        QByteArray jpeg;
        const QImage opaque = file_.isCutOut ? onWhite(image) : image;
        for (const int quality : {90, 80, 70}) {
            jpeg = encodeBitmap(opaque, "jpeg", quality);
            if (jpeg.size() <= file_.bytes.size() || mayPassThrough)
                break;
        }
        printJpeg(context, mayPassThrough && jpeg.size() > file_.bytes.size() ? file_.bytes : jpeg, kept_,
                  file_.isCutOut ? image : QImage());
    }

    static inline std::atomic<std::uint64_t> made = 0;

    std::uint64_t serial_ = ++made;
    BitmapFile file_;
    QSize pixels_;
    QImage kept_;
    mutable QByteArray encoded_; ///< for SVG
    mutable std::once_flag encodedOnce_;
};

/// Wholly transparent or wholly white. Any other single colour may be a swatch.
bool isBlank(const QImage& image) {
    const std::span pixels(reinterpret_cast<const QRgb*>(image.constBits()),
                           image.sizeInBytes() / sizeof(QRgb));
    const QRgb first = pixels.front();
    return (first == 0 || first == qRgb(255, 255, 255)) &&
           std::ranges::all_of(pixels, [first](QRgb pixel) { return pixel == first; });
}

} // namespace

Picture loadBitmap(const QByteArray& bytes, const QString& path, const CutOutOptions& cutting) {
    // Most photos are neither blank nor on a plain background, which a quick, reduced decoding shows.
    DecodedBitmap bitmap = decodeBitmap(bytes, path, previewSide);
    if (bitmap.image.size() != bitmap.pixels && (isBlank(bitmap.image) || cutOut(bitmap.image, cutting)))
        bitmap = decodeBitmap(bytes, path);
    if (isBlank(bitmap.image))
        throw InputError(path, "the picture is blank");
    const std::optional<QImage> subject =
        bitmap.image.size() == bitmap.pixels ? cutOut(bitmap.image, cutting) : std::nullopt;
    const auto drawing = std::make_shared<BitmapDrawing>(
        BitmapFile{bytes, path, bitmap.format == "jpeg", bitmap.isPlain, subject.has_value(), cutting},
        bitmap.pixels, subject.value_or(bitmap.image));
    Picture picture{drawing, drawing->size() * bitmap.pixelSize};
    if (!subject && (cutting.insists() || cutting.holes))
        picture.warnings
            << path + ": it is not cut out, since it is transparent already, has no plain background, or "
                      "nothing would be left";
    return picture;
}

} // namespace inlay
