#include "core/document/edits.h"

#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/grid_inference.h"

#include <algorithm>

namespace inlay {
namespace {

template <class Field>
void swapField(Node& a, Node& b, const Field& key) {
    const auto put = [&key](Node& node, const auto& value) {
        value ? node.set(key, *value) : node.remove(key);
    };
    const auto ofA = a.find(key);
    put(a, b.find(key));
    put(b, ofA);
}

/// Swaps what belongs to the cell rather than to its content.
void swapCellFields(Node& a, Node& b) {
    swapField(a, b, field::weight);
    swapField(a, b, field::frame);
    swapField(a, b, field::pin);
}

/// Puts `node` in the place of `cell`, and returns what was there.
Node replaceContent(Node& cell, Node node) {
    swapCellFields(cell, node);
    std::swap(cell, node);
    return node;
}

void makeIdsUnique(const Node& root, Node& node) {
    QSet<QString> taken = idsIn(root);
    assignIds(node, taken);
}

bool hasFramedChildren(const Node& group) {
    return !group.children.empty() &&
           std::ranges::all_of(group.children, [](const Node& child) { return child.has(field::frame); });
}

bool flowsAsGrid(const Node& group) {
    const Layout layout = group.get(field::layout);
    return layout == Layout::Grid || (layout == Layout::Content && !hasFramedChildren(group));
}

auto positionIn(Node& parent, const QString& id) {
    return std::ranges::find(parent.children, id, &Node::id);
}

void eraseAndTidy(Node& root, const QString& id) {
    Node* parent = findParent(root, id);
    if (!parent)
        return;
    parent->children.erase(positionIn(*parent, id));
    if (parent == &root || !isPlainGrid(*parent) || parent->has(field::name))
        return;
    if (parent->children.empty())
        eraseAndTidy(root, QString(parent->id));
    else if (parent->children.size() == 1 && !parent->has(field::padding))
        replaceContent(*parent, parent->children.front());
}

/// The group's elements, with plain grids dissolved, each framed where it lies now.
void collectFramed(const Node& group, const QHash<QString, Pose>& poses, std::vector<Node>& elements) {
    for (const Node& child : group.children) {
        if (isPlainGrid(child) && !child.get(field::hidden)) {
            collectFramed(child, poses, elements);
            continue;
        }
        Node& element = elements.emplace_back(child);
        element.remove(field::pin);
        element.remove(field::weight);
        const Pose pose = poses.value(child.id, {child.get(field::frame), child.get(field::rotation)});
        constexpr Size unplacedSize{200, 200};
        element.set(field::frame, pose.box.empty() ? Box::of(unplacedSize) : pose.box);
        if (pose.rotation != element.get(field::rotation))
            element.set(field::rotation, pose.rotation);
    }
}

} // namespace

bool isEmptyCell(const Node& node) {
    const Layout layout = node.get(field::layout);
    return node.isGroup() && node.children.empty() && layout != Layout::Treemap && layout != Layout::Units;
}

bool isPlainGrid(const Node& node) {
    return node.isGroup() && node.get(field::layout) == Layout::Grid && !node.get(field::together) &&
           !node.has(field::pin) && !node.get(field::locked) && node.get(field::anchor).isEmpty() &&
           node.get(field::rotation) == 0;
}

QString appendNode(Node& root, const QString& groupId, Node node) {
    Node* group = findNode(root, groupId);
    if (!group || !group->isGroup())
        return {};
    makeIdsUnique(root, node);
    if (!group->children.empty() && !node.has(field::weight) && !node.has(field::frame)) {
        double total = 0;
        for (const Node& child : group->children)
            total += child.get(field::weight);
        if (total > 0)
            node.set(field::weight, total / static_cast<double>(group->children.size()));
    }
    return group->children.emplace_back(std::move(node)).id;
}

QString placeInCell(Node& root, const QString& cellId, CellPart part, Node node) {
    Node* cell = findNode(root, cellId);
    Node* parent = findParent(root, cellId);
    if (!parent)
        return appendNode(root, cellId, std::move(node));

    QSet<QString> taken = idsIn(root);
    assignIds(node, taken);
    QString id = node.id;
    node.remove(field::weight);
    node.remove(field::frame);
    node.remove(field::pin);
    if (part == CellPart::Middle && isEmptyCell(*cell)) {
        replaceContent(*cell, std::move(node));
        return id;
    }

    const Flow flow = part == CellPart::Top || part == CellPart::Bottom ? Flow::Vertical : Flow::Horizontal;
    if (flowsAsGrid(*parent) && parent->children.size() == 1)
        parent->set(field::flow, flow);
    if (flowsAsGrid(*parent) && parent->get(field::flow) == flow) {
        cell->set(field::weight, cell->get(field::weight) / 2);
        node.set(field::weight, cell->get(field::weight));
    } else {
        Node halves;
        halves.set(field::flow, flow);
        if (const auto gap = parent->find(field::gap))
            halves.set(field::gap, *gap);
        assignIds(halves, taken);
        Node content = replaceContent(*cell, std::move(halves));
        cell->children.push_back(std::move(content));
        parent = cell;
    }
    const bool before = part == CellPart::Left || part == CellPart::Top;
    parent->children.insert(positionIn(*parent, cellId) + (before ? 0 : 1), std::move(node));
    return id;
}

QString splitCell(Node& root, const QString& cellId, Flow flow) {
    const CellPart part = flow == Flow::Horizontal ? CellPart::Right : CellPart::Bottom;
    if (cellId != root.id)
        return placeInCell(root, cellId, part, {});
    if (root.children.empty())
        appendNode(root, root.id, {});
    const QString last = root.children.back().id;
    return placeInCell(root, last, part, {});
}

void moveToCell(Node& root, const QString& id, const QString& cellId, CellPart part) {
    Node* node = findNode(root, id);
    Node* cell = findNode(root, cellId);
    if (!node || !cell || findNode(*node, cellId) || findNode(*cell, id))
        return;
    if (part == CellPart::Middle) {
        swapCellFields(*node, *cell);
        std::swap(*node, *cell);
        return;
    }
    // A stand-in keeps the old cell, so that tidying it away cannot disturb the target.
    Node standIn;
    makeIdsUnique(root, standIn);
    const QString vacated = standIn.id;
    placeInCell(root, cellId, part, replaceContent(*node, std::move(standIn)));
    eraseAndTidy(root, vacated);
}

void removeNodes(Node& root, const QStringList& ids) {
    const QSet<QString> before = idsIn(root);
    for (const QString& id : ids)
        eraseAndTidy(root, id);
    const QSet<QString> gone = before - idsIn(root);
    forEachNode(root, [&gone](Node& node) {
        if (gone.contains(node.get(field::anchor))) {
            node.remove(field::anchor);
            node.remove(field::anchorPoint);
            node.remove(field::anchorDatum);
        }
    });
}

void changeLayout(Node& root, const QString& groupId, Layout layout, const QHash<QString, Pose>& poses) {
    Node* group = findNode(root, groupId);
    if (!group || !group->isGroup() || group->get(field::layout) == layout)
        return;
    if (layout == Layout::Free) {
        std::vector<Node> elements;
        collectFramed(*group, poses, elements);
        group->children = std::move(elements);
    } else if (group->get(field::layout) == Layout::Grid) {
        for (Node& child : group->children)
            child.remove(field::frame);
    } else if (layout == Layout::Grid && hasFramedChildren(*group)) {
        QSet<QString> taken = idsIn(root);
        inferGrid(*group, taken);
    }
    group->set(field::layout, layout);
}

} // namespace inlay
