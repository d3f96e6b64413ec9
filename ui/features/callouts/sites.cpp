#include "ui/features/callouts/sites.h"

#include "core/document/floating.h"
#include "core/document/kinds.h"
#include "core/media/raster.h"
#include "ui/session/session.h"

namespace inlay::ui {
namespace {

void setPoint(Site& site, const Box& box) {
    const Vec2 share = box.shareAt(site.onCanvas);
    const auto tidy = [](double part) { return std::round(std::clamp(part, 0.0, 1.0) * 1e4) / 1e4; };
    site.fields.set(field::anchorPoint, {tidy(share.x), tidy(share.y)});
}

} // namespace

std::optional<Site> siteAt(const Canvas& canvas, Vec2 point, const QString& except) {
    const Session& session = canvas.session();
    const QString id = canvas.view().leafAt(point, 3 / canvas.viewport().zoom, except);
    const auto& items = session.page().items;
    const auto item =
        std::ranges::find_if(items, [&id](const Item& each) { return each.id == id && each.isContent(); });
    const Node* node = session.node(id);
    if (item == items.end() || !node || isCallout(*node) || isConnector(*node))
        return std::nullopt;

    Site site{{}, item->drawing, Transform(item->drawing->size(), item->pose).unmap(point), isPicture(*node)};
    site.fields.set(field::anchor, id);
    Box box = Box::of(item->drawing->size());
    std::string part;
    std::pair nearest(std::numeric_limits<double>::infinity(), 0.0);
    item->drawing->forEachLeaf([&](const DrawnLeaf& leaf) {
        const std::pair farness(length(leaf.box.nearestTo(site.onCanvas) - site.onCanvas), leaf.box.area());
        if (!leaf.box.empty() && farness <= nearest) {
            nearest = farness;
            box = leaf.box;
            part = leaf.id;
        }
    });
    if (!part.empty()) {
        constexpr double inset = 0.05;
        site.fields.set(field::anchorPart, QString::fromStdString(part));
        site.onCanvas = box.grown(-inset * std::min(box.w, box.h)).nearestTo(site.onCanvas);
    }
    setPoint(site, box);
    return site;
}

Site movedOntoInk(Site site) {
    constexpr int side = 160;
    constexpr int opaque = 128;
    if (!site.onPicture)
        return site;
    const QImage image = rasterize(*site.drawing, side);
    const Box canvas = Box::of(site.drawing->size());
    const Size pixel{canvas.w / image.width(), canvas.h / image.height()};
    std::optional<Box> nearest;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            const Box cell{x * pixel.w, y * pixel.h, pixel.w, pixel.h};
            if (qAlpha(image.pixel(x, y)) >= opaque &&
                (!nearest ||
                 length(cell.centre() - site.onCanvas) < length(nearest->centre() - site.onCanvas)))
                nearest = cell;
        }
    }
    if (nearest && !nearest->contains(site.onCanvas)) {
        site.onCanvas = nearest->centre();
        setPoint(site, canvas);
    }
    return site;
}

} // namespace inlay::ui
