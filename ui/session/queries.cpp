#include "ui/session/queries.h"

#include "core/compose/cells.h"
#include "core/document/fields/common.h"
#include "core/document/fields/leaf.h"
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
const Region* nearestCell(const Page& page, const Node& group, Vec2 point) {
    const Region* best = nullptr;
    for (const Node& child : group.children) {
        const bool divided = isPlainGrid(child) && !child.children.empty();
        const Region* region = divided ? nearestCell(page, child, point) : page.findRegion(child.id);
        if (region && (!best || distanceTo(region->pose.box, point) < distanceTo(best->pose.box, point)))
            best = region;
    }
    return best;
}

} // namespace

const Node* inkLayoutOf(const Node& root, const QString& id) {
    const Node* group = findParent(root, id);
    // A pack's children are its elements, whatever they hold.
    if (group && group->get(field::layout) == Layout::Pack)
        return group;
    while (group && isPlainGrid(*group))
        group = findParent(root, group->id);
    return group && group->get(field::layout) == Layout::Content ? group : nullptr;
}

const Node& activeGroup(const Session& session) {
    const Node& root = session.document().root;
    const Node* node = session.selection().isEmpty() ? nullptr : findNode(root, session.selection().front());
    if (!node)
        return root;
    if (node->isGroup() && !isEmptyCell(*node))
        return *node;
    // Nested rows and columns are one grid to the designer.
    const Node* group = findParent(root, node->id);
    while (group != &root && isPlainGrid(*group)) {
        const Node* outer = findParent(root, group->id);
        if (outer->get(field::layout) == Layout::Free)
            break;
        group = outer;
    }
    return *group;
}

QStringList leavesOf(const Node& node) {
    QStringList ids;
    forEachNode(node, [&ids](const Node& each) {
        if (!each.isGroup())
            ids.append(each.id);
    });
    return ids;
}

bool isChart(const Node& node) {
    return node.raw(field::source).isObject() ||
           node.get(field::source).endsWith(".json", Qt::CaseInsensitive);
}

QString labelOf(const Node& node) {
    constexpr qsizetype longestLabel = 60;
    if (const QString name = node.get(field::name); !name.isEmpty())
        return name;
    if (const QString text = node.get(field::text).simplified(); !text.isEmpty())
        return text.left(longestLabel);
    if (isEmptyCell(node))
        return QObject::tr("Empty cell");
    if (node.isGroup() && node.get(field::layout) == Layout::Grid)
        return node.get(field::flow) == Flow::Horizontal ? QObject::tr("Row") : QObject::tr("Column");
    return node.id;
}

QString iconNameOf(const Node& node) {
    switch (node.kind()) {
    case NodeKind::Text:
        return "text";
    case NodeKind::Placeholder:
        return "placeholder";
    case NodeKind::Source:
        return isChart(node) ? "chart" : "picture";
    case NodeKind::Group:
        break;
    }
    if (isEmptyCell(node))
        return "empty";
    if (node.get(field::layout) == Layout::Grid)
        return node.get(field::flow) == Flow::Horizontal ? "columns" : "rows";
    return "layout-" + field::layout.write(node.get(field::layout)).toString();
}

Transform transformOf(const Region& region) {
    return region.size.empty() || region.pose.box.empty() ? Transform() : Transform(region.size, region.pose);
}

QHash<QString, Pose> posesWithin(const Page& page, const QString& groupId) {
    QHash<QString, Pose> poses;
    const Region* group = page.findRegion(groupId);
    if (!group || group->pose.box.empty())
        return poses;
    const Transform toPage = transformOf(*group);
    const double scale = group->size.w / group->pose.box.w;
    for (const Region& region : page.regions) {
        const Box box = Box::around(toPage.unmap(region.pose.box.centre()), region.pose.box.size() * scale);
        poses.insert(region.id, {box, region.pose.rotation - group->pose.rotation});
    }
    return poses;
}

Destination destinationAt(const Session& session, Vec2 point, const QString& moving) {
    const Node& root = session.document().root;
    const Page& page = session.page();
    const Node* group = &root;
    // A grid inside a hand arrangement has cells of its own.
    for (const Node& child : root.children) {
        const Region* region = child.isGroup() && isHandArranged(root) ? page.findRegion(child.id) : nullptr;
        if (region && region->pose.box.contains(point))
            group = &child;
    }
    const Region* area = page.findRegion(group->id);
    if (!area)
        return {};
    const Region* cell = isHandArranged(*group) ? nullptr : nearestCell(page, *group, point);
    const Node* content = cell ? findNode(root, cell->id) : nullptr;
    if (!content || cell->size.empty())
        return {group->id, area->size, std::nullopt, transformOf(*area).unmap(point)};

    // Only an element that has a cell to give in return can take the middle of a full one.
    const double reach = isEmptyCell(*content) || !moving.isEmpty() ? edgeShare : 1;
    return {cell->id, cell->size,
            partAt(Box::of(cell->size).shareAt(transformOf(*cell).unmap(point)), reach)};
}

Destination destinationBySelection(const Session& session) {
    const Node& root = session.document().root;
    const Node* node = session.selection().isEmpty() ? nullptr : findNode(root, session.selection().back());
    const bool inCell = node && node->children.empty() && !isHandArranged(*findParent(root, node->id));
    const QString id = inCell ? node->id : activeGroup(session).id;
    const Region* region = session.page().findRegion(id);
    const Size size = region ? region->size : session.document().pageSize();
    if (!inCell)
        return {id, size};
    return {id, size, isEmptyCell(*node) ? CellPart::Middle : CellPart::Bottom};
}

} // namespace inlay::ui
