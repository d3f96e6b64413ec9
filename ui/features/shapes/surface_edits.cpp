#include "ui/features/shapes/surface_edits.h"

#include "core/compose/finishing/backdrops.h"
#include "core/compose/finishing/placed_ink.h"
#include "core/document/fields/common.h"
#include "core/document/fields/page.h"
#include "core/document/fields/surface.h"
#include "core/document/fields/typography.h"
#include "core/document/grouping.h"
#include "core/document/kinds.h"
#include "core/document/margins.h"
#include "core/document/style/house_style.h"
#include "core/geometry/axis.h"
#include "ui/session/queries.h"

namespace inlay::ui {
namespace {

void makePanel(Document& document, const QString& id) {
    Node* node = findNode(document.root, id);
    if (!node || isPanel(*node))
        return;
    const double type = houseStyleOf(document).get(field::bodySize);
    const double before = node->isGroup() ? node->get(field::padding) : 0;
    const double padding = std::max(before, std::round(type * 1.25));
    node->setRaw(field::surfaceColor, "@tint");
    node->set(field::padding, padding);
    node->set(field::cornerRadius, std::round(type / 2));
    if (const auto frame = node->find(field::frame)) {
        node->set(field::frame, frame->grown(padding - before));
        for (Node& child : node->children) {
            if (child.has(field::frame))
                child.set(field::frame, child.get(field::frame).translated(Vec2{1, 1} * (padding - before)));
        }
    }
}

/// A text's box may be far taller than its lines, which a background would show.
void trimToLines(Node& node, const Item* shown) {
    const TextDrawing* text = shown ? textOf(*shown) : nullptr;
    Box frame = node.get(field::frame);
    if (!text || frame.empty() || node.get(field::rotation) != 0 || text->block().h >= frame.h)
        return;
    frame.y += text->block().y;
    frame.h = std::ceil(text->block().h);
    node.set(field::frame, frame);
    node.set(field::grows, true);
}

void unmakePanel(Node& node) {
    if (const auto frame = node.find(field::frame); frame && !node.isGroup())
        node.set(field::frame,
                 frame->grown(-std::min({node.get(field::padding), frame->w / 3, frame->h / 3})));
    node.copyFrom({}, field::surfaceFields);
    if (!node.isGroup())
        node.remove(field::padding);
}

Box runToEdges(Box box, const Document& document) {
    const Size page = document.pageSize();
    const double near = std::max(document.page.get(field::pageMargin), usualMarginOf(page)) * 1.5;
    for (const Axis axis : axes) {
        const Interval span = intervalOf(box, axis);
        const double end = lengthOf(page, axis);
        setInterval(box, axis, {span.from < near ? 0 : span.from, span.to > end - near ? end : span.to});
    }
    return box;
}

} // namespace

void setPanels(Session& session, const QStringList& ids, bool on) {
    if (!on) {
        session.editNodes(Session::tr("Remove panel"), ids, unmakePanel);
        return;
    }
    session.edit(Session::tr("Add panel"), [&](Document& document) {
        for (const QString& id : ids) {
            if (Node* node = findNode(document.root, id); node && !isPanel(*node))
                trimToLines(*node, session.page().findLeaf(id));
            makePanel(document, id);
        }
    });
}

void putOnPanel(Session& session) {
    const QStringList ids = session.selection();
    const Node* only = onlySelected(session);
    if (only && (only->isGroup() || only->kind() == NodeKind::Text)) {
        setPanels(session, ids, true);
        return;
    }
    SeenPoses seen = seenPosesWithin(session, commonParent(session.document().root, ids)->id);
    // A picture may fill little of its frame.
    for (const QString& each : ids) {
        const Item* leaf = session.page().findLeaf(each);
        if (leaf && isPicture(*session.node(each)) && seen.contains(each))
            seen[each].pose.box = fitted(leaf->pose.box.size(), seen[each].pose.box);
    }
    QString id;
    session.edit(Session::tr("Put on a panel"), [&](Document& document) {
        id = groupNodes(document.root, ids, seen);
        Node* group = findNode(document.root, id);
        const auto isType = [](const Node& child) { return holdsOnlyText(child) || isLine(child); };
        if (group && group->get(field::layout) == Layout::Free &&
            std::ranges::all_of(group->children, isType)) {
            group->set(field::gap, std::round(houseStyleOf(document).get(field::bodySize) / 2));
            changeLayout(document.root, id, Layout::Grid, {});
        }
        makePanel(document, id);
    });
    session.select({id});
}

void setBackdrops(Session& session, const QStringList& ids, bool on) {
    const Document& document = session.document();
    const Size page = document.pageSize();
    session.editNodes(
        on ? Session::tr("Make backdrop") : Session::tr("Release backdrop"), ids, [&](Node& node) {
            const Node& parent = *session.parentOf(node.id);
            const Region* group = session.region(parent.id);
            const Box was = backdropBoxOf(node, page);
            node.copyFrom({}, std::tuple_cat(field::backdropFields,
                                             std::tuple(field::frame, field::pin, field::rotation)));
            if (on) {
                node.set(field::backdrop, true);
                // What lay in a cell has no place of its own to keep.
                if (const Box box = runToEdges(seenBoxOf(session, node.id), document);
                    isHandArranged(parent) && !box.empty())
                    node.set(field::pageShare, Transform(page, {{0, 0, 1, 1}}).map(Pose{box}).box);
            } else if (group && isHandArranged(parent)) {
                node.set(field::frame, seenPoseWithin({node.id, {was}, was.size()}, *group).pose.box);
            }
        });
}

} // namespace inlay::ui
