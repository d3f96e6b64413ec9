#include "ui/session/queries.h"

#include "core/compose/cells.h"
#include "core/compose/content/members.h"
#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/fields/leaf.h"
#include "core/document/fields/page.h"
#include "core/document/fields/surface.h"
#include "core/document/floating.h"
#include "core/document/node_types.h"
#include "core/document/style/styling.h"
#include "ui/session/session.h"

namespace inlay::ui {
namespace {

/// A row or column that is part of the grid around it, as it was never given a layout of its own.
bool isSubdivision(const Node& node) {
    return isPlainGrid(node) && !node.has(field::layout) && !node.has(field::frame);
}

void collectFigures(const Node& grid, std::vector<const Node*>& figures) {
    for (const Node& child : grid.children) {
        if (isSubdivision(child))
            collectFigures(child, figures);
        else if (child.isGroup() && child.has(field::layout) && !child.get(field::hidden))
            figures.push_back(&child);
    }
}

} // namespace

bool isFloating(const Session& session, const Node& node) {
    const Node* parent = session.parentOf(node.id);
    return parent && floats(node, *parent);
}

Properties styledFieldsOf(const Session& session, const Node& node) {
    std::vector<const Node*> ancestors;
    for (const Node* group = session.parentOf(node.id); group; group = session.parentOf(group->id))
        ancestors.insert(ancestors.begin(), group);
    return styledFields(session.document(), node, ancestors);
}

const Node* inkLayoutOf(const Session& session, const QString& id) {
    const Node* group = session.parentOf(id);
    if (group && floats(*session.node(id), *group))
        return nullptr;
    // A pack's children are its elements, whatever they hold.
    if (group && group->get(field::layout) == Layout::Pack)
        return group;
    while (group && isPlainGrid(*group))
        group = session.parentOf(group->id);
    return group && group->get(field::layout) == Layout::Content ? group : nullptr;
}

bool hasDissolved(const Session& session, const Node& node) {
    const Node* layout = isPlainGrid(node) ? inkLayoutOf(session, node.id) : nullptr;
    return layout && layout->get(field::layout) == Layout::Content;
}

const Node& mainGroup(const Document& document) {
    const Node& root = document.root;
    std::vector<const Node*> figures;
    if (root.get(field::layout) == Layout::Grid)
        collectFigures(root, figures);
    if (root.get(field::layout) == Layout::Free) {
        // Among things placed by hand, only a layout that takes up most of the page counts.
        for (const Node& child : root.children) {
            if (child.has(field::layout) && child.get(field::layout) != Layout::Free &&
                !child.get(field::together) && !child.get(field::hidden) &&
                child.get(field::frame).area() > document.pageSize().area() / 2)
                figures.push_back(&child);
        }
    }
    return figures.size() == 1 ? *figures.front() : root;
}

const Node& activeGroup(const Session& session) {
    const Node& root = session.document().root;
    const Node* node = session.selection().isEmpty() ? nullptr : session.node(session.selection().front());
    if (!node)
        return mainGroup(session.document());
    if (session.selection().size() == 1 && node->isGroup() && !isEmptyCell(*node))
        return *node;
    const Node* group = session.parentOf(node->id);
    while (group != &root && isSubdivision(*group))
        group = session.parentOf(group->id);
    return *group;
}

const Node* onlySelected(const Session& session) {
    return session.selection().size() == 1 ? session.node(session.selection().front()) : nullptr;
}

QStringList leavesOf(const Node& node) {
    QStringList ids;
    forEachNode(node, [&ids](const Node& each) {
        if (!each.isGroup())
            ids.append(each.id);
    });
    return ids;
}

QString labelOf(const Node& node) {
    constexpr qsizetype longestLabel = 60;
    if (QString name = node.get(field::name); !name.isEmpty())
        return name;
    if (const QString text = node.get(field::text).simplified(); !text.isEmpty())
        return text.left(longestLabel);
    if (isEmptyCell(node))
        return QObject::tr("Empty cell");
    // An id that somebody chose says more than the kind of group does.
    if (!node.isGroup() || node.id.section('-', 0, 0) != "group")
        return node.id;
    if (!isPlainGrid(node))
        return isPanel(node) ? QObject::tr("Panel") : QObject::tr("Group");
    return node.get(field::flow) == Flow::Horizontal ? QObject::tr("Row") : QObject::tr("Column");
}

QString iconNameOf(const Node& node) {
    if (isEmptyCell(node))
        return "empty";
    if (isCallout(node))
        return "callout";
    if (node.get(field::draw) != ShapeKind::Rectangle)
        return node.raw(field::draw).toString();
    const bool isRow = node.isGroup() && node.get(field::layout) == Layout::Grid &&
                       node.get(field::flow) == Flow::Horizontal;
    return isRow ? "columns" : typeOf(node).icon;
}

Transform transformOf(const Region& region) {
    return region.size.empty() || region.pose.box.empty() ? Transform() : Transform(region.size, region.pose);
}

std::optional<Region> cellOf(const Session& session, const QString& id) {
    const Region* region = session.region(id);
    const Node* node = session.node(id);
    if (!region || !node)
        return std::nullopt;
    if (region->cell)
        return Region{id, *region->cell, region->cell->box.size() * (region->size.w / region->pose.box.w),
                      region->table};
    if (node->get(field::layout) != Layout::Content || node->get(field::fit) == Fit::None ||
        fillsItsBox(*node))
        return *region;
    const Node* parent = session.parentOf(id);
    if (!parent) {
        const Box area = paddedArea(session.page().size, session.document().page.get(field::pageMargin));
        return Region{id, {area}, area.size()};
    }
    const Node* layout = inkLayoutOf(session, id);
    const Region* outer = session.region((layout ? layout : parent)->id);
    if (!outer)
        return std::nullopt;
    Pose pose;
    if (layout)
        pose = session.frame()->results.value(layout->id).poses.value(id);
    for (const Cell& cell : layout ? std::vector<Cell>() : cellsOf(*parent, outer->size)) {
        if (cell.node == node)
            pose = cell.pose;
    }
    return Region{id, transformOf(*outer).map(pose), region->size};
}

Box seenBoxOf(const Session& session, const QString& id) {
    const Node* node = session.node(id);
    if (const Item* leaf = session.page().findLeaf(id); leaf && node && !isPanel(*node))
        return leaf->pose.box;
    return cellOf(session, id).value_or(Region{}).pose.box;
}

bool heightFollowsText(const Session& session, const Node& node) {
    const Node* layout = inkLayoutOf(session, node.id);
    return layout && fillsItsBox(*layout) && fillKindOf(node) == fill::Kind::Text;
}

SeenPose seenPoseWithin(const Region& region, const Region& group) {
    const double scale = group.pose.box.empty() ? 1 : group.size.w / group.pose.box.w;
    const Box box =
        Box::around(transformOf(group).unmap(region.pose.box.centre()), region.pose.box.size() * scale);
    return {{box, region.pose.rotation - group.pose.rotation},
            region.size.empty() ? 1 : box.w / region.size.w};
}

SeenPoses seenPosesWithin(const Session& session, const Region& group) {
    SeenPoses seenPoses;
    for (const Region& region : session.page().regions)
        seenPoses.insert(
            region.id,
            seenPoseWithin(region.cell ? region : cellOf(session, region.id).value_or(region), group));
    return seenPoses;
}

SeenPoses seenPosesWithin(const Session& session, const QString& groupId) {
    const Region* group = session.region(groupId);
    return group ? seenPosesWithin(session, *group) : SeenPoses();
}

} // namespace inlay::ui
