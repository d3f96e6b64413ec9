#include "core/media/bitmap/bitmap_drawing.h"

#include "core/media/bitmap/cut_out.h"
#include "core/media/bitmap/decode.h"
#include "core/media/raster.h"
#include "core/media/svg_writer.h"
#include "core/support/errors.h"

namespace inlay {
namespace {

class BitmapDrawing final : public Drawing {
public:
    /// `encoded` is the image as a file of that format, or empty if it has yet to be made.
    BitmapDrawing(QImage image, QByteArray format, QByteArray encoded)
        : image_(std::move(image)), format_(std::move(format)), encoded_(std::move(encoded)) {}

    Size size() const override {
        return {static_cast<double>(image_.width()), static_cast<double>(image_.height())};
    }

    void paint(cairo_t* context) const override {
        const bool isJpeg = format_ == "jpeg";
        const CairoSurface surface(cairo_image_surface_create_for_data(
            const_cast<uchar*>(image_.constBits()), isJpeg ? CAIRO_FORMAT_RGB24 : CAIRO_FORMAT_ARGB32,
            image_.width(), image_.height(), static_cast<int>(image_.bytesPerLine())));
        // A PDF then holds the compressed photo instead of its pixels.
        if (isJpeg && cairo_surface_get_type(cairo_get_target(context)) == CAIRO_SURFACE_TYPE_PDF) {
            cairo_surface_set_mime_data(surface.get(), CAIRO_MIME_TYPE_JPEG,
                                        reinterpret_cast<const uchar*>(encoded().constData()),
                                        encoded().size(), nullptr, nullptr);
        }
        const CairoSave save(context);
        cairo_set_source_surface(context, surface.get(), 0, 0);
        cairo_pattern_set_extend(cairo_get_source(context), CAIRO_EXTEND_PAD);
        cairo_rectangle(context, 0, 0, image_.width(), image_.height());
        cairo_fill(context);
    }

    void writeSvg(SvgWriter& svg) const override {
        svg.open("image")
            .box(Box::of(size()))
            .attribute("xlink:href", dataUrl("image/" + format_, encoded()))
            .close();
    }

private:
    const QByteArray& encoded() const {
        std::call_once(encodedOnce_, [this] {
            if (encoded_.isEmpty())
                encoded_ = encodeBitmap(image_, format_.constData());
        });
        return encoded_;
    }

    QImage image_;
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

DrawingPtr drawingOf(DecodedBitmap bitmap, const QByteArray& bytes, bool cutOutOfBackground) {
    if (std::optional<QImage> subject = cutOutOfBackground ? cutOut(bitmap.image) : std::nullopt)
        return std::make_shared<BitmapDrawing>(std::move(*subject), "png", QByteArray());
    return std::make_shared<BitmapDrawing>(std::move(bitmap.image), bitmap.format == "jpeg" ? "jpeg" : "png",
                                           bitmap.isPlain ? bytes : QByteArray());
}

} // namespace

Picture loadBitmap(const QByteArray& bytes, const QString& path, bool cutOutOfBackground) {
    DecodedBitmap bitmap = decodeBitmap(bytes, path);
    if (isBlank(bitmap.image))
        throw InputError(path, "the picture is blank");
    const double scale = bitmap.pixelSize;
    const DrawingPtr drawing = drawingOf(std::move(bitmap), bytes, cutOutOfBackground);
    return {drawing, drawing->size() * scale};
}

} // namespace inlay
