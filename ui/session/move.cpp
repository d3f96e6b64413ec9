#include "ui/session/move.h"

#include "core/compose/cells.h"
#include "core/compose/content/members.h"
#include "core/compose/finishing/backdrops.h"
#include "core/compose/finishing/callouts.h"
#include "core/document/fields/callout.h"
#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/fields/pack.h"
#include "core/document/floating.h"
#include "core/support/limits.h"
#include "ui/session/queries.h"
#include "ui/session/selection.h"
#include "ui/session/session.h"

namespace inlay::ui {
namespace {

/// Where `centre` may go for `extent` to stay within `area`. It may always stay where it is.
Box roomFor(Vec2 centre, const Box& extent, const Box& area) {
    const Vec2 before = area.origin() - extent.origin();
    const Vec2 after = area.pointAt({1, 1}) - extent.pointAt({1, 1});
    return Box::between(centre + Vec2{std::min(before.x, 0.0), std::min(before.y, 0.0)},
                        centre + Vec2{std::max(after.x, 0.0), std::max(after.y, 0.0)});
}

void stretch(Node& node, Vec2 by, Grip grip) {
    if (grip == Grip::Packed) {
        const NumberField& size = field::relativeSize;
        node.set(size, std::clamp(node.get(size) * by.x, size.min, size.max));
    } else if (const auto frame = node.find(field::frame)) {
        node.set(field::frame, Box::around(frame->centre(), {frame->w * by.x, frame->h * by.y}));
    } else {
        const Vec2 scale = node.get(field::cellScale);
        node.set(field::cellScale, {scale.x * by.x, scale.y * by.y});
    }
}

void holdSize(Node& node, Size size, Vec2 stretch) {
    const auto side = [](double length) { return std::clamp<double>(length, 1, limits::pageSide); };
    node.set(field::heldSize, {side(size.w * stretch.x), side(size.h * stretch.y)});
}

} // namespace

Grip gripOf(const Session& session, const Node& node) {
    const Node* parent = session.parentOf(node.id);
    if (!parent || node.get(field::hidden) || isLocked(session, node.id))
        return Grip::None;
    if (floats(node, *parent))
        return isCallout(node) || isBackdrop(node) ? Grip::Float : Grip::None;
    if (const Node* layout = inkLayoutOf(session, node.id))
        return layout->get(field::layout) == Layout::Pack ? Grip::Packed : Grip::Pin;
    return parent->get(field::layout) == Layout::Free ? Grip::Frame : Grip::None;
}

Move::Move(const Session& session, const QStringList& ids) {
    QHash<QString, Box> extents;
    for (const Item& item : session.page().items)
        extents[item.id] = united(extents.value(item.id), extentOf(item));
    const QSet<QString> chosen(ids.begin(), ids.end());
    forEachNode(session.document().root, [&](const Node& node) {
        if (chosen.contains(node.id))
            add(session, node, extents);
    });
    // Last, since a label whose figure moves follows it anyway.
    for (const QString& id : ids) {
        const Node* node = session.node(id);
        if (node && gripOf(session, *node) == Grip::Float && !carried_.contains(id) &&
            !carried_.contains(node->get(field::anchor)))
            addFloating(session, *node);
    }
}

void Move::addFloating(const Session& session, const Node& node) {
    const Box box = isCallout(node)
                        ? session.frame()->results.value(calloutResultKey(0)).poses.value(node.id).box
                        : backdropBoxOf(node, session.document().pageSize());
    if (box.empty())
        return;
    movers_.push_back(
        {.id = node.id, .start = Properties(node.json()), .grip = Grip::Float, .rotation = 0, .box = box});
    carried_.insert(node.id);
}

void Move::adjustFloating(const Mover& mover, Node& node, const Adjustment& adjustment, Size page) {
    const Box box = Box::around(mover.box.centre() + adjustment.shift.value_or(Vec2{}),
                                {mover.box.w * adjustment.stretch.x, mover.box.h * adjustment.stretch.y});
    if (!isCallout(node)) {
        node.set(field::pageShare, Transform(page, {{0, 0, 1, 1}}).map(Pose{box}).box);
        return;
    }
    node.set(field::labelOffset, box.centre());
    if (adjustment.stretch.x != 1)
        node.set(field::labelWidth, std::clamp(box.w, field::labelWidth.min, field::labelWidth.max));
}

void Move::add(const Session& session, const Node& node, const QHash<QString, Box>& extents) {
    const Grip grip = gripOf(session, node);
    if (grip == Grip::None || grip == Grip::Float || carried_.contains(node.id))
        return;
    if (hasDissolved(session, node)) {
        for (const Node& child : node.children)
            add(session, child, extents);
        return;
    }
    const Node& group = *(grip == Grip::Frame ? session.parentOf(node.id) : inkLayoutOf(session, node.id));
    const Region* area = session.region(group.id);
    Mover mover{node.id, Properties(node.json()), grip, area ? *area : Region{}, node.get(field::rotation)};

    if (const Region* own = session.region(node.id);
        own && area && grip == Grip::Frame && session.frameIsCurrent()) {
        const Box seen = seenPoseWithin(*own, *area).pose.box;
        if (node.has(field::frame) && seen.h > node.get(field::frame).h + 1 && !node.has(field::fit))
            mover.grown = seen;
    }
    // A frame can be moved even before the page has been composed.
    if (grip != Grip::Frame || !node.has(field::frame)) {
        const auto cell = cellOf(session, node.id);
        if (!area || !cell || area->size.empty())
            return;
        const Transform toPage = transformOf(*area);
        const Box inner = paddedArea(area->size, group.get(field::padding));
        Box extent;
        forEachNode(node, [&](const Node& part) { extent = united(extent, extents.value(part.id)); });
        const Vec2 centre = toPage.unmap(cell->pose.box.centre());
        mover.centre = node.has(field::pin) ? Box::of(area->size).pointAt(node.get(field::pin)) : centre;
        mover.room = roomFor(
            centre, Box::between(toPage.unmap(extent.origin()), toPage.unmap(extent.pointAt({1, 1}))), inner);
        mover.rotation = cell->pose.rotation - area->pose.rotation;
        if (fillsItsBox(group))
            mover.size = seenPoseWithin(*cell, *area).pose.box.size();
        if (grip == Grip::Frame)
            mover.start.set(field::frame, inner);
    }
    movers_.push_back(std::move(mover));
    carried_.unite(idsIn(node));
}

bool Move::pins() const {
    return std::ranges::any_of(
        movers_, [](const Mover& mover) { return mover.grip == Grip::Pin || mover.grip == Grip::Packed; });
}

QStringList Move::ids() const {
    QStringList ids;
    for (const Mover& mover : movers_)
        ids.append(mover.id);
    return ids;
}

void Move::shift(const Mover& mover, Node& node, Vec2 offset) {
    const Transform toPage = transformOf(mover.group);
    const Vec2 by = toPage.unmap(offset + toPage.map(Vec2{}));
    if (mover.grip == Grip::Frame) {
        node.set(field::frame, node.get(field::frame).translated(by));
        return;
    }
    const Box& room = mover.room;
    const Vec2 to = mover.centre + by;
    const Vec2 share =
        Box::of(mover.group.size)
            .shareAt({std::clamp(to.x, room.x, room.right()), std::clamp(to.y, room.y, room.bottom())});
    node.set(field::pin, {std::clamp(share.x, 0.0, 1.0), std::clamp(share.y, 0.0, 1.0)});
}

void Move::apply(Document& document, Vec2 offset) const {
    apply(document, [offset](const QString& /*id*/) { return Adjustment{.shift = offset}; });
}

void Move::apply(Document& document, const std::function<Adjustment(const QString&)>& adjustmentOf) const {
    QHash<QString, const Mover*> byId;
    for (const Mover& mover : movers_)
        byId.insert(mover.id, &mover);
    forEachNode(document.root, [&](Node& node) {
        const Mover* mover = byId.value(node.id);
        if (!mover)
            return;
        static_cast<Properties&>(node) = mover->start;
        const Adjustment adjustment = adjustmentOf(node.id);
        if (mover->grip == Grip::Float) {
            adjustFloating(*mover, node, adjustment, document.pageSize());
            return;
        }
        // A box that has grown with its text keeps to the text, until it is given a height.
        if (mover->grown && (adjustment.stretch.y != 1 || adjustment.turn != 0))
            node.set(field::frame, *mover->grown);
        if (adjustment.shift)
            shift(*mover, node, *adjustment.shift);
        if (mover->size)
            holdSize(node, *mover->size, adjustment.stretch);
        else if (adjustment.stretch != Vec2{1, 1})
            stretch(node, adjustment.stretch, mover->grip);
        // These layouts scale such an element themselves.
        const bool isScaled =
            mover->grip == Grip::Packed || (mover->size && fillKindOf(node) == fill::Kind::Picture);
        if (adjustment.enlarges && !isScaled)
            enlargeContent(node, adjustment.stretch.x);
        if (adjustment.turn != 0)
            node.set(field::rotation, std::remainder(mover->rotation + adjustment.turn, 360.0));
        if (adjustment.turn != 0 && mover->grip == Grip::Packed)
            node.set(field::upright, true);
    });
}

void Move::finish(Document& document) const {
    tightenGroupsAround(document.root, ids());
}

} // namespace inlay::ui
