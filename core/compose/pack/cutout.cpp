#include "core/compose/pack/cutout.h"

#include "core/compose/identity_key.h"
#include "core/document/kinds.h"
#include "core/geometry/mask_image.h"
#include "core/media/raster.h"
#include "core/scene/paint.h"

namespace inlay::packing {
namespace {

/// Low enough for a hairline that crosses a coarse cell.
constexpr int faintestAlpha = 5;

struct Tracing {
    Mask mask;
    QImage image;
};

Box inkedPart(const Mask& mask) {
    const cv::Rect cells = cv::boundingRect(imageOf(mask));
    return intersected(mask.window(), Box::between(mask.centreOf(cells.x - 1.5, cells.y - 1.5),
                                                   mask.centreOf(cells.br().x + 0.5, cells.br().y + 0.5)));
}

/// Looks again, and closer, for as long as the ink takes up little of what it looked at.
Tracing tracePixels(std::span<const Item> items, int cells) {
    constexpr double enoughShare = 0.7;
    constexpr int mostLooks = 4;
    constexpr int closerLook = 8;
    Box window = extentOf(items);
    if (window.empty())
        return {Mask(window, 1), {}};
    for (int look = 1, side = cells;; ++look) {
        Mask mask(window, std::max(window.w, window.h) / side);
        QImage image = paintCells(mask, items);
        inkOpaqueCells(mask, image, faintestAlpha);
        const bool blank = mask.blank();
        const Box ink = blank ? window : inkedPart(mask);
        const bool sharp =
            side == cells && std::max(ink.w, ink.h) >= enoughShare * std::max(window.w, window.h);
        if (look == mostLooks || (blank ? side != cells : sharp))
            return {std::move(mask), std::move(image)};
        window = ink;
        side = blank ? closerLook * cells : cells;
    }
}

/// Nothing may settle between the lines of a text or the parts of a chart, which their pixels do not tell.
Tracing traceBlocks(std::span<const Item> items, const InkStyle& style, int cells) {
    Mask mask = traceMask(items, style, cells);
    QImage image = paintCells(mask, items);
    return {std::move(mask), std::move(image)};
}

/// They could hold nothing, and their outlines would cost time. A wreath's stays open.
void fillSmallHoles(Mask& mask) {
    constexpr double leastOpenShare = 0.12;
    cv::Mat image = imageOf(mask);
    std::vector<std::vector<cv::Point>> contours;
    cv::findContours(image, contours, cv::RETR_LIST, cv::CHAIN_APPROX_SIMPLE);
    // The outline of a hole runs the other way round.
    std::erase_if(contours, [&](const std::vector<cv::Point>& contour) {
        const double area = cv::contourArea(contour, true);
        return area <= 0 || area >= leastOpenShare * image.total();
    });
    for (const std::vector<cv::Point>& hole : contours)
        cv::fillPoly(image, hole, 1);
}

Cutout cutOut(std::span<const Item> items, const InkStyle& style, bool byPixels, int cells) {
    constexpr double reachShare = 0.25;
    auto [mask, image] = byPixels ? tracePixels(items, cells) : traceBlocks(items, style, cells);
    if (mask.blank())
        return {};
    const std::span pixels(reinterpret_cast<const std::uint32_t*>(image.constBits()),
                           static_cast<std::size_t>(mask.columns()) * mask.rows());
    Cutout cutout{nullptr, pack::measure(mask, pixels)};
    fillSmallHoles(mask);
    cutout.shape =
        std::make_shared<Silhouette>(mask, reachShare * std::max(mask.window().w, mask.window().h));
    if (!byPixels)
        cutout.look.area = cutout.shape->area();
    return cutout;
}

} // namespace

QImage paintCells(const Mask& mask, std::span<const Item> items) {
    return rasterize(mask.cover(), {mask.columns(), mask.rows()}, [&](cairo_t* context) {
        for (const Item& item : items)
            paintItem(context, item);
    });
}

void inkOpaqueCells(Mask& mask, const QImage& image, int leastAlpha) {
    for (int y = 0; y < mask.rows(); ++y) {
        const auto* line = reinterpret_cast<const QRgb*>(image.constScanLine(y));
        for (int x = 0; x < mask.columns(); ++x)
            if (qAlpha(line[x]) >= leastAlpha)
                mask.set(x, y);
    }
}

Cutout traceCutout(std::span<const Item> items, const Node& element, int cells, MediaLibrary& media) {
    const InkStyle style = inkStyleOf(element);
    const bool byPixels = isPicture(element) && style.mode == InkMode::Exact && style.hardEdges.empty();
    IdentityKey key = inkKeyOf(items, style);
    key.add(cells);
    key.add(byPixels ? 1 : 0);
    return key.lookUp(media, [&] { return cutOut(items, style, byPixels, cells); });
}

} // namespace inlay::packing
