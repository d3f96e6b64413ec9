#include "core/document/edits.h"

#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/references.h"

#include "core/document/floating.h"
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
    swapField(a, b, field::heldSize);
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

bool flowsAsGrid(const Node& group) {
    const Layout layout = group.get(field::layout);
    return layout == Layout::Grid || (layout == Layout::Content && !isHandArranged(group));
}

/// The room that a newcomer wants along the flow, against its neighbour's. A text needs little height.
double claimOf(const Node& node, Flow flow) {
    constexpr double ofText = 0.25;
    constexpr double ofRule = 0.04;
    if (isLine(node))
        return ofRule;
    return node.kind() == NodeKind::Text && flow == Flow::Vertical ? ofText : 1;
}

auto positionIn(Node& parent, const QString& id) {
    return std::ranges::find(parent.children, id, &Node::id);
}

/// A row or column that nothing would miss once it has a single cell.
bool isMereSplit(const Node& group) {
    return isPlainGrid(group) && !group.has(field::name) && !group.has(field::padding) &&
           !group.has(field::hidden);
}

void eraseAndTidy(Node& root, const QString& id) {
    Node* parent = findParent(root, id);
    if (!parent)
        return;
    parent->children.erase(positionIn(*parent, id));
    if (parent == &root)
        return;
    if (isEmptyCell(*parent))
        eraseAndTidy(root, QString(parent->id));
    else if (parent->children.size() == 1 && isMereSplit(*parent))
        replaceContent(*parent, parent->children.front());
}

} // namespace

double usualWeightIn(const Node& group) {
    double total = 0;
    int count = 0;
    for (const Node& child : group.children) {
        if (!floats(child, group)) {
            total += child.get(field::weight);
            ++count;
        }
    }
    return total > 0 ? total / count : 1;
}

void wrapRoot(Node& root) {
    Node wrapper;
    wrapper.children.push_back(std::move(root));
    root = std::move(wrapper);
    QSet<QString> taken;
    assignIds(root, taken);
}

QString appendNode(Node& root, const QString& groupId, Node node) {
    Node* group = findNode(root, groupId);
    if (!group || !group->isGroup())
        return {};
    makeIdsUnique(root, node);
    if (!group->children.empty() && !node.has(field::weight) && !node.has(field::frame) &&
        !floats(node, *group))
        node.set(field::weight, usualWeightIn(*group) * claimOf(node, group->get(field::flow)));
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
    node.remove(field::heldSize);
    if (part == CellPart::Middle && isEmptyCell(*cell)) {
        replaceContent(*cell, std::move(node));
        return id;
    }

    const Flow flow = part == CellPart::Top || part == CellPart::Bottom ? Flow::Vertical : Flow::Horizontal;
    const double claim = claimOf(node, flow);
    if (flowsAsGrid(*parent) && parent->children.size() == 1)
        parent->set(field::flow, flow);
    if (flowsAsGrid(*parent) && parent->get(field::flow) == flow) {
        node.set(field::weight, cell->get(field::weight) * claim / (1 + claim));
        cell->set(field::weight, cell->get(field::weight) / (1 + claim));
    } else {
        Node halves;
        halves.set(field::flow, flow);
        if (const auto gap = parent->find(field::gap))
            halves.set(field::gap, *gap);
        assignIds(halves, taken);
        Node content = replaceContent(*cell, std::move(halves));
        cell->children.push_back(std::move(content));
        node.set(field::weight, claim);
        parent = cell;
    }
    const bool before = part == CellPart::Left || part == CellPart::Top;
    parent->children.insert(positionIn(*parent, cellId) + (before ? 0 : 1), std::move(node));
    return id;
}

QString splitCell(Node& root, const QString& cellId, Flow flow) {
    const CellPart part = flow == Flow::Horizontal ? CellPart::Right : CellPart::Bottom;
    if (!root.isGroup())
        wrapRoot(root);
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
    for (QStringList next; !(next = dependentsOf(root, before - idsIn(root))).isEmpty();) {
        for (const QString& id : std::as_const(next))
            eraseAndTidy(root, id);
    }
    dropReferences(root, before - idsIn(root));
}

} // namespace inlay
