#include "ui/session/move.h"

#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "ui/session/queries.h"

namespace inlay::ui {
namespace {

/// The node, or the grid around it that moves as one.
const Node& wholeOf(const Node& root, const Node& node) {
    for (const Node* group = findParent(root, node.id); group && group->get(field::layout) == Layout::Grid;
         group = findParent(root, group->id)) {
        if (group->get(field::together) && inkLayoutOf(root, group->id))
            return *group;
    }
    return node;
}

} // namespace

Move::Move(const Document& document, const Page& page, const QStringList& ids) {
    const QSet<QString> chosen(ids.begin(), ids.end());
    forEachNode(document.root, [&](const Node& node) {
        if (chosen.contains(node.id))
            add(document.root, page, wholeOf(document.root, node));
    });
}

void Move::add(const Node& root, const Page& page, const Node& node) {
    if (moving_.contains(node.id) || node.get(field::locked))
        return;
    const Node* inkLayout = inkLayoutOf(root, node.id);
    if (inkLayout && inkLayout->get(field::layout) == Layout::Content && isPlainGrid(node)) {
        for (const Node& child : node.children)
            add(root, page, child);
        return;
    }
    const Node* group = inkLayout ? inkLayout : findParent(root, node.id);
    if (!group || (!inkLayout && group->get(field::layout) != Layout::Free))
        return;

    // A frame can be moved even before the page has been composed.
    const Region* area = page.findRegion(group->id);
    const Region* cell = page.findRegion(node.id);
    Mover mover{node.id, area ? *area : Region{}, node.get(field::frame), inkLayout != nullptr};
    if (mover.pins || !node.has(field::frame)) {
        if (!area || !cell || area->size.empty())
            return;
        const Vec2 centre = mover.pins && node.has(field::pin)
                                ? Box::of(area->size).pointAt(node.get(field::pin))
                                : transformOf(*area).unmap(cell->pose.box.centre());
        mover.start = Box::around(centre, cell->size);
    }
    movers_.push_back(std::move(mover));
    moving_.unite(idsIn(node));
    leaves_.append(leavesOf(node));
}

void Move::apply(Document& document, Vec2 offset) const {
    for (const Mover& mover : movers_) {
        Node* node = findNode(document.root, mover.id);
        if (!node)
            continue;
        const Transform toPage = transformOf(mover.group);
        const Box box = mover.start.translated(toPage.unmap(offset) - toPage.unmap({}));
        if (mover.pins) {
            const Vec2 share = Box::of(mover.group.size).shareAt(box.centre());
            node->set(field::pin, {std::clamp(share.x, 0.0, 1.0), std::clamp(share.y, 0.0, 1.0)});
        } else {
            node->set(field::frame, box);
        }
    }
}

} // namespace inlay::ui
