#pragma once

#include "core/geometry/pose.h"
#include "core/media/drawing.h"
#include "core/support/limits.h"
#include "core/support/releaser.h"

#include <QImage>

#include <cairo.h>

#include <functional>

namespace inlay {

/// Restores a cairo context's state at the end of a scope.
class CairoSave {
public:
    explicit CairoSave(cairo_t* context) : context_(context) { cairo_save(context_); }
    ~CairoSave() { cairo_restore(context_); }
    CairoSave(const CairoSave&) = delete;
    CairoSave& operator=(const CairoSave&) = delete;

private:
    cairo_t* context_;
};

using CairoContext = std::unique_ptr<cairo_t, Releaser<cairo_destroy>>;
using CairoSurface = std::unique_ptr<cairo_surface_t, Releaser<cairo_surface_destroy>>;

void setColor(cairo_t* context, const QColor& color);

/// A box around all that the context can still paint on.
Box clipBox(cairo_t* context);

/// Sets the context up so that a canvas of that size lands on `pose`. Neither may be empty.
void mapCanvas(cairo_t* context, Size canvas, const Pose& pose);

/// Why a bitmap of that size is too large, or nothing.
QString bitmapExcess(QSize pixels, std::int64_t mostPixels = limits::bitmapPixels);

/// A transparent, premultiplied image of `pixels`, showing the `window` of whatever `paint` draws.
/// Throws InputError past the bitmap limit.
QImage rasterize(const Box& window, QSize pixels, const std::function<void(cairo_t*)>& paint);

/// The drawing's whole canvas, with `longSide` pixels along its longer side.
QImage rasterize(const Drawing& drawing, int longSide);

} // namespace inlay
