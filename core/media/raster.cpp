#include "core/media/raster.h"

#include "core/support/errors.h"
#include "core/support/limits.h"

#include <numbers>

namespace inlay {

void setColor(cairo_t* context, const QColor& color) {
    cairo_set_source_rgba(context, color.redF(), color.greenF(), color.blueF(), color.alphaF());
}

Box clipBox(cairo_t* context) {
    Vec2 low;
    Vec2 high;
    cairo_clip_extents(context, &low.x, &low.y, &high.x, &high.y);
    return Box::between(low, high);
}

void mapCanvas(cairo_t* context, Size canvas, const Pose& pose) {
    const Vec2 corner = Transform(canvas, pose).map(Vec2{});
    cairo_translate(context, corner.x, corner.y);
    cairo_rotate(context, pose.rotation * std::numbers::pi / 180);
    cairo_scale(context, pose.box.w / canvas.w, pose.box.h / canvas.h);
}

QString bitmapExcess(QSize pixels, std::int64_t mostPixels) {
    if (std::int64_t{pixels.width()} * pixels.height() <= mostPixels &&
        std::max(pixels.width(), pixels.height()) <= limits::bitmapSide)
        return {};
    return QString("a bitmap of %1 x %2 px is past the limit of %3 megapixels, or %4 px a side")
        .arg(pixels.width())
        .arg(pixels.height())
        .arg(mostPixels / 1'000'000)
        .arg(limits::bitmapSide);
}

QImage rasterize(const Box& window, QSize pixels, const std::function<void(cairo_t*)>& paint) {
    pixels = pixels.expandedTo({1, 1});
    if (const QString excess = bitmapExcess(pixels); !excess.isEmpty())
        throw InputError(excess);
    QImage image(pixels, QImage::Format_ARGB32_Premultiplied);
    if (image.isNull())
        throw std::bad_alloc();
    image.fill(Qt::transparent);
    if (window.empty())
        return image;
    const CairoSurface surface(cairo_image_surface_create_for_data(image.bits(), CAIRO_FORMAT_ARGB32,
                                                                   image.width(), image.height(),
                                                                   static_cast<int>(image.bytesPerLine())));
    const CairoContext context(cairo_create(surface.get()));
    cairo_scale(context.get(), image.width() / window.w, image.height() / window.h);
    cairo_translate(context.get(), -window.x, -window.y);
    paint(context.get());
    cairo_surface_flush(surface.get());
    return image;
}

QImage rasterize(const Drawing& drawing, int longSide) {
    const Size size = drawing.size();
    const Size pixels = size * (longSide / std::max(size.w, size.h));
    return rasterize(Box::of(size), {qRound(pixels.w), qRound(pixels.h)},
                     [&](cairo_t* context) { drawing.paint(context); });
}

} // namespace inlay
