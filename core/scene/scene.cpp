#include "core/scene/scene.h"

namespace inlay {

void Contents::append(Contents other, const Transform& transform) {
    for (Item& item : other.items) {
        item.pose = transform.map(item.pose);
        items.push_back(std::move(item));
    }
    for (Region& region : other.regions) {
        region.pose = transform.map(region.pose);
        if (region.cell)
            region.cell = transform.map(*region.cell);
        regions.push_back(std::move(region));
    }
    for (Hint& hint : other.hints) {
        for (Vec2& point : hint.points)
            point = transform.map(point);
        hints.push_back(std::move(hint));
    }
}

QString Item::leafId() const {
    switch (role) {
    case Role::Leaf:
        return id;
    case Role::Caption:
        return id + "/caption";
    case Role::Heading:
        return id + "/heading/" + name;
    default:
        return {};
    }
}

const Item* Contents::findLeaf(const QString& id) const {
    const auto found = std::ranges::find_if(
        items, [&](const Item& item) { return item.role == Item::Role::Leaf && item.id == id; });
    return found != items.end() ? &*found : nullptr;
}

const Region* Contents::findRegion(const QString& id) const {
    const auto found = std::ranges::find(regions, id, &Region::id);
    return found != regions.end() ? &*found : nullptr;
}

Box extentOf(const Item& item) {
    return bounds(Transform(item.drawing->size(), item.pose).map(Pose{item.drawing->extent()}));
}

Box extentOf(std::span<const Item> items) {
    Box extent;
    for (const Item& item : items)
        extent = united(extent, extentOf(item));
    return extent;
}

} // namespace inlay
