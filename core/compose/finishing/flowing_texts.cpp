#include "core/compose/finishing/flowing_texts.h"

#include "core/compose/finishing/text_flow.h"
#include "core/document/fields/common.h"
#include "core/document/fields/group.h"
#include "core/document/fields/surface.h"
#include "core/document/kinds.h"

namespace inlay {

FlowingTexts::FlowingTexts(PageWork& work) : work_(work) {
    for (const Item& item : work.page.items) {
        const Node* node = work.node(item.id);
        if (node == nullptr || !node->get(field::flowAround) || textOf(item) == nullptr)
            continue;
        // On a device, each view has a box of its own.
        const Node* layout = work.layoutOf(item.id);
        if (layout != nullptr && givesCells(*layout) && (work.kind == PageKind::Main || layout != &work.root))
            texts_.push_back({node, item});
    }
    std::ranges::stable_sort(texts_, {}, [](const Flowing& text) { return text.plain.pose.box.y; });
}

QSet<QString> FlowingTexts::ids() const {
    QSet<QString> ids;
    for (const Flowing& text : texts_)
        ids.insert(text.node->id);
    return ids;
}

void FlowingTexts::flow() {
    QSet<QString> later = ids();
    for (const Flowing& text : texts_) {
        flow(text, later);
        later.remove(text.node->id);
    }
}

void FlowingTexts::flow(const Flowing& text, const QSet<QString>& later) {
    const Node& layout = *work_.layoutOf(text.node->id);
    const bool isByInk = layout.get(field::layout) == Layout::Content;
    QSet<QString> siblings = idsIn(layout);
    siblings.remove(layout.id);
    siblings.remove(text.node->id);
    for (const Node& node : work_.floating) {
        if (isCallout(node))
            siblings.insert(node.id);
    }

    std::vector<Obstacle> obstacles;
    for (const Item& item : work_.page.items) {
        const Node* node = work_.node(item.id);
        // A later text gives way to this one, unless a layout has already given each its own room.
        if (siblings.contains(item.id) && (isByInk || !later.contains(item.id)) &&
            !isGroundOf(item, node, bounds(text.plain.pose)))
            obstacles.push_back({item, node != nullptr ? inkStyleOf(*node) : InkStyle()});
    }
    const bool isPlain = !isPanel(*text.node);
    const FlowRules rules{text.node->find(field::margin).value_or(layout.get(field::margin)),
                          isPlain && text.node->get(field::grows), isPlain && isByInk};
    const Item flowed = flowedAround(text.plain, obstacles, rules, work_.context.media);

    *std::ranges::find_if(work_.page.items, [&](const Item& item) {
        return item.id == flowed.id && item.isContent();
    }) = flowed;
    const auto region = std::ranges::find(work_.page.regions, flowed.id, &Region::id);
    if (isPlain && region != work_.page.regions.end() && (region->cell || flowed.pose != region->pose)) {
        region->cell = region->cell.value_or(region->pose);
        region->pose = flowed.pose;
        region->size = flowed.drawing->size();
    }
}

void addTextsInShapes(PageWork& work) {
    constexpr double usualInset = 0.75; // in font sizes
    for (const Node& node : work.floating) {
        if (!fillsAShape(node) || isCallout(node) || work.elsewhere.contains(node.get(field::inside)))
            continue;
        const Item* found = work.page.findLeaf(node.get(field::inside));
        if (found == nullptr) {
            if (work.number == 0)
                work.warn(node, QString("is not shown: the page has no shape \"%1\" for it to fill")
                                    .arg(node.get(field::inside)));
            continue;
        }
        const Item shape = *found;
        Node text = node;
        text.remove(field::surfaceColor);
        text.remove(field::stroke);
        const Box box = PlacedInk(shape, {InkMode::Filled}, 1, work.context.media).bounds();
        if (box.empty())
            continue;
        Fragment fragment = work.draw(text, {box});
        const double inset = text.find(field::padding).value_or(usualInset * textStyleOf(text).font.size);
        fragment.items.back() = flowedInside(fragment.items.back(), shape, inset, work.context.media);
        work.add(std::move(fragment));
    }
}

} // namespace inlay
