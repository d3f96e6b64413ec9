#include "core/compose/ink.h"

#include "core/media/library.h"
#include "core/media/raster.h"

#include <QDataStream>
#include <QIODevice>

namespace inlay {
namespace {

/// Bounds the memory of a silhouette, however large its element.
constexpr int mostFieldCells = 900;

struct TracedInk {
    std::vector<DrawingPtr> drawings; ///< kept alive, because their addresses are in the key
    SilhouettePtr silhouette;
};

Box extentOfAll(std::span<const Item> items) {
    Box extent;
    for (const Item& item : items)
        extent = united(extent, extentOf(item));
    return extent;
}

void paintInks(cairo_t* context, std::span<const Item> items) {
    for (const Item& item : items) {
        if (item.drawing->size().empty() || item.pose.box.empty())
            continue;
        const CairoSave save(context);
        mapCanvas(context, item.drawing->size(), item.pose);
        item.drawing->paintInk(context);
    }
}

void markInk(Mask& mask, std::span<const Item> items) {
    constexpr int mostSamples = 4;
    constexpr double faintestInk = 8; // of 255, over one pixel of the page
    const int samples = std::min(mostSamples, static_cast<int>(std::ceil(mask.pitch())));
    const double sampleSide = mask.pitch() / samples;
    const double leastAlpha = faintestInk / std::max(1.0, sampleSide * sampleSide);

    const QImage image = rasterize(mask.cover(), QSize(mask.columns(), mask.rows()) * samples,
                                   [&](cairo_t* context) { paintInks(context, items); });
    for (int y = 0; y < image.height(); ++y) {
        const auto* line = reinterpret_cast<const QRgb*>(image.constScanLine(y));
        for (int x = 0; x < image.width(); ++x)
            if (qAlpha(line[x]) >= leastAlpha)
                mask.set(x / samples, y / samples);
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

QByteArray inkKey(std::span<const Item> items, const InkStyle& style, double reach) {
    QByteArray key;
    QDataStream stream(&key, QIODevice::WriteOnly);
    stream << reach << style.mode << static_cast<int>(style.hardEdges.size());
    for (const Side side : style.hardEdges)
        stream << side;
    for (const Item& item : items) {
        const Box& box = item.pose.box;
        stream << reinterpret_cast<quint64>(item.drawing.get()) << box.x << box.y << box.w << box.h
               << item.pose.rotation;
    }
    return key;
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
    const Box extent = extentOfAll(items);
    Mask mask(extent, std::max(1.0, std::max(extent.w, extent.h) / mostCells));
    if (!extent.empty())
        markInk(mask, items);
    applyStyle(mask, style);
    return mask;
}

SilhouettePtr traceInk(std::span<const Item> items, const InkStyle& style, double reach,
                       MediaLibrary& media) {
    // Rounding up lets a margin slider move without tracing anything again.
    reach = std::exp2(std::ceil(std::log2(std::max(1.0, reach))));
    const auto trace = [&](Sources&) {
        auto traced = std::make_shared<TracedInk>();
        for (const Item& item : items)
            traced->drawings.push_back(item.drawing);
        const Box extent = extentOfAll(items);
        const double side = std::max(extent.w, extent.h);
        const Mask mask = traceMask(
            items, style, std::max(1, static_cast<int>(mostFieldCells * side / (side + 2 * reach))));
        if (!mask.blank())
            traced->silhouette = std::make_shared<Silhouette>(mask, reach);
        return traced;
    };
    Sources none(media.files, {});
    return media.cache.get<TracedInk>(inkKey(items, style, reach), none, trace)->silhouette;
}

} // namespace inlay
