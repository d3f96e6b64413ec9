#include "core/compose/anchors.h"

#include "core/document/fields/callout.h"
#include "core/document/fields/content.h"
#include "core/media/chart/datum.h"
#include "core/support/errors.h"

namespace inlay {
namespace {

/// Off the middle of a large cell, and clear of its label at the top left.
constexpr Vec2 withinPart{0.6, 0.62};

std::optional<Vec2> locatePart(const Item& graphic, const QString& part, Vec2 share) {
    const std::string wanted = part.toStdString();
    std::optional<Vec2> point;
    graphic.drawing->forEachLeaf([&](const DrawnLeaf& leaf) {
        if (leaf.id == wanted)
            point = leaf.box.pointAt(share);
    });
    return point;
}

} // namespace

Vec2 anchorPointIn(const Contents& contents, const Node& element) {
    const QString id = element.get(field::anchor);
    const Region* region = contents.findRegion(id);
    if (region == nullptr)
        throw InputError(QString("its group shows no element \"%1\"").arg(id));
    const auto item = std::ranges::find_if(
        contents.items, [&id](const Item& each) { return each.isContent() && each.id == id; });
    const bool isDrawn = item != contents.items.end();
    const QString datum = element.get(field::anchorDatum);
    const QString part = element.get(field::anchorPart);
    if (datum.isEmpty() && part.isEmpty())
        return Transform({1, 1}, isDrawn ? item->pose : region->pose).map(element.get(field::anchorPoint));

    std::optional<Vec2> mark;
    if (isDrawn)
        mark = part.isEmpty()
                   ? locateDatum(*item->drawing, datum)
                   : locatePart(*item, part, element.find(field::anchorPoint).value_or(withinPart));
    if (!mark)
        throw InputError(part.isEmpty() ? QString("\"%1\" shows no mark where %2").arg(id, datum)
                                        : QString("\"%1\" shows no \"%2\"").arg(id, part));
    return Transform(item->drawing->size(), item->pose).map(*mark);
}

} // namespace inlay
