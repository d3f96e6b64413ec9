#include "core/compose/finishing/off_page.h"

#include "core/compose/ink.h"
#include "core/document/fields/group.h"
#include "core/document/kinds.h"

namespace inlay {
namespace {

enum class Overhang { None, Partly, Wholly };

Overhang overhangOf(const Item& item, const Box& page, MediaLibrary& media) {
    const Box extent = extentOf(item);
    constexpr double rounding = 0.5;
    if (extent.empty() ||
        united(page.grown(rounding), extent).area() <= page.grown(rounding).area() + rounding)
        return Overhang::None;
    if (!extent.intersects(page))
        return Overhang::Wholly;
    // A picture's canvas may overhang where its ink does not.
    Item atOrigin = item;
    atOrigin.pose.box = Box::of(item.pose.box.size());
    const SilhouettePtr ink = traceInk({&atOrigin, 1}, {}, 1, media);
    if (!ink)
        return Overhang::None;
    const Box bounds = ink->bounds().translated(item.pose.box.origin());
    const Box allowed = page.grown(ink->pitch() + rounding);
    if (allowed.contains(bounds.origin()) && allowed.contains({bounds.right(), bounds.bottom()}))
        return Overhang::None;
    return bounds.intersects(page) ? Overhang::Partly : Overhang::Wholly;
}

void collectFree(const Node& group, QHash<QString, const Node*>& owners) {
    for (const Node& child : group.children) {
        if (group.get(field::layout) == Layout::Free)
            forEachNode(child, [&](const Node& part) { owners.insert(part.id, &child); });
        else
            collectFree(child, owners);
    }
}

} // namespace

std::vector<Problem> findOffPage(const Node& root, const Page& page, MediaLibrary& media) {
    QHash<QString, const Node*> owners;
    collectFree(root, owners);
    std::vector<const Node*> order;
    QHash<const Node*, std::pair<Overhang, Overhang>> spans; // the least and the most of its items'
    for (const Item& item : page.items) {
        const Node* owner = owners.value(item.id);
        if (!owner)
            continue;
        const Overhang own = overhangOf(item, Box::of(page.size), media);
        if (!spans.contains(owner))
            order.push_back(owner);
        const auto [least, most] = spans.value(owner, {own, own});
        spans.insert(owner, {std::min(least, own), std::max(most, own)});
    }
    std::vector<Problem> problems;
    for (const Node* owner : order) {
        const auto [least, most] = spans[owner];
        if (most == Overhang::None)
            continue;
        problems.push_back(
            {Problem::Severity::Warning, owner->id,
             quotedName(*owner) + (least == Overhang::Wholly ? " lies off the page, and is not seen"
                                                             : " runs off the page, and is cut off")});
    }
    return problems;
}

} // namespace inlay
