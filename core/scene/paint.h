#pragma once

#include "core/scene/scene.h"

#include <QImage>

namespace inlay {

/// `paint` may be Drawing::paintInk instead.
void paintItem(cairo_t* context, const Item& item, void (Drawing::*paint)(cairo_t*) const = &Drawing::paint);
void paintPage(cairo_t* context, const Page& page, bool withBackground = true);

/// The page at `scale` pixels to the CSS pixel. Throws InputError past the bitmap limit.
QImage renderPage(const Page& page, double scale, bool withBackground = true);

} // namespace inlay
