#include "core/scene/paint.h"

#include "core/media/raster.h"

namespace inlay {

void paintItem(cairo_t* context, const Item& item, void (Drawing::*paint)(cairo_t*) const) {
    // A matrix that cannot be inverted would put the context in error for good.
    if (item.pose.box.empty() || item.drawing->size().empty())
        return;
    const CairoSave save(context);
    mapCanvas(context, item.drawing->size(), item.pose);
    // Faint ink takes as much room as any.
    if (item.opacity >= 1 || paint == &Drawing::paintInk) {
        (*item.drawing.*paint)(context);
        return;
    }
    constexpr double antialiasing = 2;
    const Box extent = item.drawing->extent().grown(antialiasing);
    cairo_rectangle(context, extent.x, extent.y, extent.w, extent.h);
    cairo_clip(context);
    cairo_push_group(context);
    item.drawing->paint(context);
    cairo_pop_group_to_source(context);
    cairo_paint_with_alpha(context, item.opacity);
}

void paintPage(cairo_t* context, const Page& page, bool withBackground) {
    if (withBackground && page.background.alpha() > 0) {
        const CairoSave save(context);
        setColor(context, page.background);
        cairo_rectangle(context, 0, 0, page.size.w, page.size.h);
        cairo_fill(context);
    }
    for (const Item& item : page.items)
        paintItem(context, item);
}

QImage renderPage(const Page& page, double scale, bool withBackground) {
    const Size pixels = page.size * scale;
    return rasterize(Box::of(page.size), {qRound(pixels.w), qRound(pixels.h)},
                     [&](cairo_t* context) { paintPage(context, page, withBackground); });
}

} // namespace inlay
