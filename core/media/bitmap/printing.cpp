#include "core/media/bitmap/printing.h"

#include "core/media/raster.h"

namespace inlay {
namespace {

using CairoPattern = std::unique_ptr<cairo_pattern_t, Releaser<cairo_pattern_destroy>>;

/// The image must outlive the surface.
CairoSurface surfaceOn(const QImage& image, cairo_format_t format) {
    return CairoSurface(cairo_image_surface_create_for_data(const_cast<uchar*>(image.constBits()), format,
                                                            image.width(), image.height(),
                                                            static_cast<int>(image.bytesPerLine())));
}

CairoPattern overUnitSquare(const CairoSurface& surface) {
    CairoPattern pattern(cairo_pattern_create_for_surface(surface.get()));
    cairo_matrix_t matrix;
    cairo_matrix_init_scale(&matrix, cairo_image_surface_get_width(surface.get()),
                            cairo_image_surface_get_height(surface.get()));
    cairo_pattern_set_matrix(pattern.get(), &matrix);
    return pattern;
}

} // namespace

void paintImage(cairo_t* context, const QImage& image) {
    const CairoSurface surface =
        surfaceOn(image, image.hasAlphaChannel() ? CAIRO_FORMAT_ARGB32 : CAIRO_FORMAT_RGB24);
    const CairoPattern pattern = overUnitSquare(surface);
    // Without padding, the outermost pixels would fade out.
    cairo_pattern_set_extend(pattern.get(), CAIRO_EXTEND_PAD);
    const CairoSave save(context);
    cairo_set_source(context, pattern.get());
    cairo_rectangle(context, 0, 0, 1, 1);
    cairo_fill(context);
}

// A padded pattern would make cairo drop the JPEG and store raw pixels.
void printJpeg(cairo_t* context, const QByteArray& jpeg, const QImage& preview, const QImage& cutOut) {
    // Cairo keeps a copy of these pixels until the page is done, and writes the JPEG in their place.
    constexpr int standInSide = 64;
    const QImage standIn = preview.scaled(standInSide, standInSide);
    const CairoSurface surface = surfaceOn(standIn, CAIRO_FORMAT_RGB24);
    auto* held = new QByteArray(jpeg);
    const auto release = [](void* bytes) { delete static_cast<QByteArray*>(bytes); };
    if (cairo_surface_set_mime_data(surface.get(), CAIRO_MIME_TYPE_JPEG,
                                    reinterpret_cast<const uchar*>(held->constData()), held->size(), release,
                                    held) != CAIRO_STATUS_SUCCESS)
        release(held);
    const QImage alpha = cutOut.convertToFormat(QImage::Format_Alpha8);
    const CairoSave save(context);
    cairo_set_source(context, overUnitSquare(surface).get());
    if (alpha.isNull())
        cairo_paint(context);
    else
        cairo_mask(context, overUnitSquare(surfaceOn(alpha, CAIRO_FORMAT_A8)).get());
}

} // namespace inlay
