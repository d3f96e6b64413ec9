#include "core/compose/ink.h"

#include "core/media/raster.h"
#include "core/scene/paint.h"

#include <bit>

namespace inlay {
namespace {

/// Bound the memory of a silhouette, however large its element, and that of a whole layout's.
constexpr double mostCellsASide = 900;
constexpr double mostCellsInAll = 128e6;

void markInk(Mask& mask, std::span<const Item> items) {
    constexpr int mostSamples = 4;
    constexpr double faintestInk = 8; // of 255, over one pixel of the page
    const int samples = std::min(mostSamples, static_cast<int>(std::ceil(mask.pitch())));
    const double sampleSide = mask.pitch() / samples;
    const double leastAlpha = faintestInk / std::max(1.0, sampleSide * sampleSide);

    const QImage image =
        rasterize(mask.cover(), QSize(mask.columns(), mask.rows()) * samples, [&](cairo_t* context) {
            for (const Item& item : items)
                paintItem(context, item, &Drawing::paintInk);
        });
    for (int y = 0; y < image.height(); ++y) {
        const auto* sample = reinterpret_cast<const QRgb*>(image.constScanLine(y));
        for (int column = 0; column < mask.columns(); ++column, sample += samples) {
            if (std::any_of(sample, sample + samples,
                            [=](QRgb pixel) { return qAlpha(pixel) >= leastAlpha; }))
                mask.set(column, y / samples);
        }
    }
}

void applyStyle(Mask& mask, const InkStyle& style) {
    for (const Side side : style.hardEdges)
        mask.harden(side);
    switch (style.mode) {
    case InkMode::Exact:
        return;
    case InkMode::Filled:
        return mask.fillHoles();
    case InkMode::Hull:
        return mask.fillHull();
    case InkMode::Box:
        return mask.fillBox();
    }
}

} // namespace

InkStyle inkStyleOf(const Node& element) {
    InkStyle style{element.get(field::ink), {}};
    const QStringList edges = element.get(field::hardEdges);
    for (std::size_t side = 0; side < field::sideNames.size(); ++side)
        if (edges.contains(QLatin1String(field::sideNames[side])))
            style.hardEdges.push_back(static_cast<Side>(side));
    return style;
}

Mask traceMask(std::span<const Item> items, const InkStyle& style, int mostCells) {
    const Box extent = extentOf(items);
    Mask mask(extent, std::max(1.0, std::max(extent.w, extent.h) / mostCells));
    if (!extent.empty())
        markInk(mask, items);
    applyStyle(mask, style);
    return mask;
}

IdentityKey inkKeyOf(std::span<const Item> items, const InkStyle& style) {
    IdentityKey key;
    for (const Item& item : items)
        key.add(item.drawing, item.pose);
    key.add(static_cast<int>(style.mode));
    for (const Side side : style.hardEdges)
        key.add(static_cast<int>(side));
    return key;
}

double inkCellsAmong(std::size_t count) {
    return std::min(mostCellsASide, std::sqrt(mostCellsInAll / std::bit_ceil(count)));
}

SilhouettePtr traceInk(std::span<const Item> items, const InkStyle& style, double reach, MediaLibrary& media,
                       std::size_t among) {
    // Rounding up lets a margin slider move, and an element be added, without tracing anything again.
    reach = std::exp2(std::ceil(std::log2(std::max(1.0, reach))));
    const double cells = inkCellsAmong(among);
    IdentityKey key = inkKeyOf(items, style);
    key.add(reach);
    key.add(cells);
    return key.lookUp(media, [&]() -> SilhouettePtr {
        const Box extent = extentOf(items);
        const double side = std::max(extent.w, extent.h);
        const Mask mask =
            traceMask(items, style, std::max(1, static_cast<int>(cells * side / (side + 2 * reach))));
        return mask.blank() ? nullptr : std::make_shared<Silhouette>(mask, reach);
    });
}

} // namespace inlay
