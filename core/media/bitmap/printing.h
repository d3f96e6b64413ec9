#pragma once

#include <QImage>

using cairo_t = struct _cairo;

namespace inlay {

/// Paints a premultiplied image over the unit square.
void paintImage(cairo_t* context, const QImage& image);

/// Paints a JPEG file over the unit square of a PDF, which then holds those very bytes. `preview` is the same
/// picture at any size. With `cutOut`, only its opaque parts are
/// painted.
void printJpeg(cairo_t* context, const QByteArray& jpeg, const QImage& preview, const QImage& cutOut = {});

} // namespace inlay
