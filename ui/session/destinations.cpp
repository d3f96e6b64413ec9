#include "ui/session/destinations.h"

#include "core/document/floating.h"
#include "ui/session/queries.h"
#include "ui/session/selection.h"
#include "ui/session/session.h"

namespace inlay::ui {
namespace {

/// How far an edge's zone reaches into a cell, as a share of it.
constexpr double edgeShare = 0.25;

CellPart partAt(Vec2 share, double reach) {
    const std::array<std::pair<double, CellPart>, 4> edges{{{share.x, CellPart::Left},
                                                            {share.y, CellPart::Top},
                                                            {1 - share.x, CellPart::Right},
                                                            {1 - share.y, CellPart::Bottom}}};
    const auto nearest = std::ranges::min(edges);
    return nearest.first <= reach ? nearest.second : CellPart::Middle;
}

double distanceTo(const Box& box, Vec2 point) {
    return length(point -
                  Vec2{std::clamp(point.x, box.x, box.right()), std::clamp(point.y, box.y, box.bottom())});
}

/// The cell nearest to the point among those that the group's flow divides it into.
const Region* nearestCell(const Session& session, const Node& group, Vec2 point) {
    const Region* best = nullptr;
    for (const Node& child : group.children) {
        if (floats(child, group))
            continue;
        const bool divided = isPlainGrid(child) && !child.children.empty();
        const Region* region = divided ? nearestCell(session, child, point) : session.region(child.id);
        if (region && (!best || distanceTo(region->pose.box, point) < distanceTo(best->pose.box, point)))
            best = region;
    }
    return best;
}

Destination destinationIn(const Session& session, const Node& group, Vec2 point, const QString& moving) {
    const auto takesIn = [&](const Node& child) {
        const Region* region = session.region(child.id);
        if (child.children.empty() || !region || child.id == moving)
            return false;
        if (!moving.isEmpty() && findNode(child, moving))
            return true;
        return moving.isEmpty() && !isBundle(session, child) && region->pose.box.contains(point);
    };
    const Region* area = session.region(group.id);
    if (!area)
        return {};
    if (!hasCells(group)) {
        const auto inner = std::find_if(group.children.rbegin(), group.children.rend(), takesIn);
        if (inner != group.children.rend())
            return destinationIn(session, *inner, point, moving);
    }
    const Region* cell = hasCells(group) ? nearestCell(session, group, point) : nullptr;
    if (!cell || cell->size.empty())
        return {group.id, area->size, std::nullopt, transformOf(*area).unmap(point)};
    const Node& content = *session.node(cell->id);
    if (takesIn(content))
        return destinationIn(session, content, point, moving);

    // Only an element that has a cell to give in return can take the middle of a full one.
    const double reach = isEmptyCell(content) || !moving.isEmpty() ? edgeShare : 1;
    return {cell->id, cell->size,
            partAt(Box::of(cell->size).shareAt(transformOf(*cell).unmap(point)), reach)};
}

} // namespace

bool hasCells(const Node& group) {
    return !isHandArranged(group) && !isDataGroup(group) && group.get(field::layout) != Layout::Pack;
}

Destination destinationAt(const Session& session, Vec2 point, const QString& moving) {
    return destinationIn(session, session.document().root, point, moving);
}

Destination destinationBySelection(const Session& session) {
    const Node* node = &session.document().root;
    bool inCell = false;
    if (!session.selection().isEmpty()) {
        node = session.node(session.selection().back());
        if (node->children.empty() || isBundle(session, *node)) {
            const Node* parent = session.parentOf(node->id);
            inCell = hasCells(*parent) && !floats(*node, *parent);
            node = inCell ? node : parent;
        }
    }
    const Region* region = session.region(node->id);
    const Size size = region ? region->size : session.document().pageSize();
    if (!inCell)
        return {node->id, size};
    return {node->id, size, isEmptyCell(*node) ? CellPart::Middle : CellPart::Bottom};
}

} // namespace inlay::ui
