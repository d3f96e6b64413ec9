#include "core/media/bitmap/bitmap_drawing.h"

#include "core/media/bitmap/cut_out.h"
#include "core/media/bitmap/decode.h"
#include "core/media/raster.h"
#include "core/media/svg_writer.h"
#include "core/support/errors.h"
#include "core/support/limits.h"

#include <QCache>

#include <atomic>

namespace inlay {
namespace {

/// A larger picture is kept only at this size, since a plate may hold hundreds of photos.
constexpr int keptSide = 768;
constexpr std::int64_t mostKeptPixels = 1'000'000;

/// The latest few large pictures at their full size, for zooming and panning over them. Thread-safe.
class FullImages {
public:
    QImage get(std::uint64_t serial, const std::function<QImage()>& decode) {
        std::unique_lock lock(mutex_);
        if (const QImage* image = images_.object(serial))
            return *image;
        lock.unlock();
        QImage image = decode();
        lock.lock();
        images_.insert(serial, new QImage(image), image.sizeInBytes());
        return image;
    }

private:
    std::mutex mutex_;
    QCache<std::uint64_t, QImage> images_{limits::bitmapPixels * sizeof(QRgb)};
};

/// How many of the target's pixels a unit of the context covers. Paper is taken to have 600 to the inch.
double pixelsPerUnitOf(cairo_t* context, bool onPaper) {
    constexpr double pixelsPerPoint = 600.0 / 72;
    cairo_matrix_t matrix;
    cairo_get_matrix(context, &matrix);
    return std::max(std::hypot(matrix.xx, matrix.yx), std::hypot(matrix.xy, matrix.yy)) *
           (onPaper ? pixelsPerPoint : 1);
}

class BitmapDrawing final : public Drawing {
public:
    /// `encoded` is the image as a file of that format, or empty if it has yet to be made. `decode` gives the
    /// image again.
    BitmapDrawing(const QImage& image, QByteArray format, QByteArray encoded, std::function<QImage()> decode)
        : pixels_(image.size()), kept_(image), decode_(std::move(decode)), format_(std::move(format)),
          encoded_(std::move(encoded)) {
        if (std::int64_t{image.width()} * image.height() > mostKeptPixels) {
            const QSize smaller = pixels_.scaled(keptSide, keptSide, Qt::KeepAspectRatio).expandedTo({1, 1});
            kept_ = image.scaled(smaller, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        }
    }

    Size size() const override { return {1.0 * pixels_.width(), 1.0 * pixels_.height()}; }

    void paint(cairo_t* context) const override {
        const bool onPaper = cairo_surface_get_type(cairo_get_target(context)) == CAIRO_SURFACE_TYPE_PDF;
        const bool keptWillDo = pixelsPerUnitOf(context, onPaper) * std::max(size().w, size().h) <= keptSide;
        const QImage image = keptWillDo ? kept_ : fullImage();
        const bool isJpeg = format_ == "jpeg";
        const CairoSurface surface(cairo_image_surface_create_for_data(
            const_cast<uchar*>(image.constBits()), isJpeg ? CAIRO_FORMAT_RGB24 : CAIRO_FORMAT_ARGB32,
            image.width(), image.height(), static_cast<int>(image.bytesPerLine())));
        // A PDF then holds the compressed photo instead of its pixels.
        if (isJpeg && onPaper && image.size() == pixels_) {
            cairo_surface_set_mime_data(surface.get(), CAIRO_MIME_TYPE_JPEG,
                                        reinterpret_cast<const uchar*>(encoded().constData()),
                                        encoded().size(), nullptr, nullptr);
        }
        const CairoSave save(context);
        cairo_scale(context, size().w / image.width(), size().h / image.height());
        cairo_set_source_surface(context, surface.get(), 0, 0);
        cairo_pattern_set_extend(cairo_get_source(context), CAIRO_EXTEND_PAD);
        cairo_rectangle(context, 0, 0, image.width(), image.height());
        cairo_fill(context);
    }

    void writeSvg(SvgWriter& svg) const override {
        svg.open("image")
            .box(Box::of(size()))
            .attribute("xlink:href", dataUrl("image/" + format_, encoded()))
            .close();
    }

private:
    QImage fullImage() const {
        static FullImages latest;
        return kept_.size() == pixels_ ? kept_ : latest.get(serial_, decode_);
    }

    const QByteArray& encoded() const {
        std::call_once(encodedOnce_, [this] {
            if (encoded_.isEmpty())
                encoded_ = encodeBitmap(fullImage(), format_.constData());
        });
        return encoded_;
    }

    static inline std::atomic<std::uint64_t> made = 0;

    std::uint64_t serial_ = ++made;
    QSize pixels_;
    QImage kept_;
    std::function<QImage()> decode_;
    QByteArray format_;
    mutable QByteArray encoded_;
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

DrawingPtr drawingOf(const DecodedBitmap& bitmap, const QByteArray& bytes, const QString& path,
                     bool cutOutOfBackground) {
    const auto decode = [bytes, path] { return decodeBitmap(bytes, path).image; };
    if (const std::optional<QImage> subject = cutOutOfBackground ? cutOut(bitmap.image) : std::nullopt)
        return std::make_shared<BitmapDrawing>(*subject, "png", QByteArray(),
                                               [decode] { return cutOut(decode()).value(); });
    return std::make_shared<BitmapDrawing>(bitmap.image, bitmap.format == "jpeg" ? "jpeg" : "png",
                                           bitmap.isPlain ? bytes : QByteArray(), decode);
}

} // namespace

Picture loadBitmap(const QByteArray& bytes, const QString& path, bool cutOutOfBackground) {
    const DecodedBitmap bitmap = decodeBitmap(bytes, path);
    if (isBlank(bitmap.image))
        throw InputError(path, "the picture is blank");
    const DrawingPtr drawing = drawingOf(bitmap, bytes, path, cutOutOfBackground);
    return {drawing, drawing->size() * bitmap.pixelSize};
}

} // namespace inlay
