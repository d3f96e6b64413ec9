#include "core/document/grouping.h"

#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/fields/leaf.h"
#include "core/document/fields/typography.h"
#include "core/document/floating.h"
#include "core/document/grid_inference.h"
#include "core/document/kinds.h"

namespace inlay {
namespace {

void scaleField(Node& node, const NumberField& key, double factor) {
    const double value = std::clamp(node.get(key) * factor, key.min, key.max);
    constexpr double rounding = 1e-9;
    std::abs(value - key.fallback) < rounding ? node.remove(key) : node.set(key, value);
}

void forgetPlace(Node& node) {
    node.remove(field::frame);
    node.remove(field::weight);
    node.remove(field::pin);
    node.remove(field::cellScale);
    node.remove(field::heldSize);
}

/// The group's elements, with plain grids dissolved, each framed where it stands.
std::vector<Node> framedElements(const Node& group, const SeenPoses& seenPoses) {
    std::vector<Node> elements;
    for (const Node& child : group.children) {
        if (floats(child, group))
            forgetPlace(elements.emplace_back(child));
        else if (isPlainGrid(child) && !child.get(field::hidden) && !child.has(field::frame))
            std::ranges::move(framedElements(child, seenPoses), std::back_inserter(elements));
        else
            elements.push_back(framedCopy(child, seenPoses));
    }
    return elements;
}

/// Those of the nodes that lie in none of the others, in the order of the tree.
void collectOutermost(Node& group, const QSet<QString>& ids, std::vector<Node*>& found) {
    for (Node& child : group.children)
        ids.contains(child.id) ? found.push_back(&child) : collectOutermost(child, ids, found);
}

/// Takes the nodes out. Empty cells keep their places, so that nothing shifts until those are removed.
struct Lifted {
    std::vector<Node> nodes;
    QStringList standIns;
};

Lifted lift(Node& root, const QStringList& ids, QSet<QString>& taken) {
    std::vector<Node*> places;
    collectOutermost(root, {ids.begin(), ids.end()}, places);
    Lifted lifted;
    for (Node* place : places) {
        Node standIn;
        standIn.set(field::weight, place->get(field::weight));
        if (place->has(field::frame))
            standIn.set(field::frame, place->get(field::frame));
        standIn.id = place->id + "-stand-in";
        assignIds(standIn, taken);
        lifted.standIns.append(standIn.id);
        lifted.nodes.push_back(std::exchange(*place, std::move(standIn)));
    }
    return lifted;
}

/// Shifts the children so that they start at the group's corner, and returns the box that they filled.
Box gatherAtCorner(Node& group) {
    Box all;
    for (const Node& child : group.children)
        all = united(all, bounds({child.get(field::frame), child.get(field::rotation)}));
    // A panel keeps its padding around them.
    all = all.grown(isPanel(group) ? group.get(field::padding) : 0);
    for (Node& child : group.children) {
        if (child.has(field::frame))
            child.set(field::frame, child.get(field::frame).translated(-all.origin()));
    }
    return all;
}

void tighten(Node& group) {
    const Pose pose{group.get(field::frame), group.get(field::rotation)};
    const auto isFramed = [&](const Node& child) {
        return !child.get(field::frame).empty() || floats(child, group);
    };
    if (pose.box.empty() || !std::ranges::all_of(group.children, isFramed))
        return;
    const Transform outward(pose.box.size() * (1 / group.get(field::zoom)), pose);
    group.set(field::frame, outward.map(Pose{gatherAtCorner(group)}).box);
}

/// Returns whether the group holds any of the nodes.
bool tightenWithin(Node& group, const QSet<QString>& ids) {
    bool holds = false;
    for (Node& child : group.children) {
        const bool within = tightenWithin(child, ids);
        if (within && child.get(field::layout) == Layout::Free && group.get(field::layout) == Layout::Free)
            tighten(child);
        holds = holds || within || ids.contains(child.id);
    }
    return holds;
}

/// The group's children as cells of `parent`, which share the room that the group had.
std::vector<Node> cellsFor(const Node& parent, Node group, QSet<QString>& taken) {
    if (isHandArranged(group))
        inferGrid(group, taken);
    if (parent.get(field::layout) != Layout::Pack && group.children.size() > 1 &&
        group.get(field::flow) != parent.get(field::flow)) {
        Node split;
        split.id = group.id;
        split.set(field::flow, group.get(field::flow));
        split.set(field::gap, group.get(field::gap));
        split.set(field::weight, group.get(field::weight));
        split.children = std::move(group.children);
        return {split};
    }
    const double total = usualWeightIn(group) * static_cast<double>(group.children.size());
    for (Node& child : group.children)
        scaleField(child, field::weight, group.get(field::weight) / total);
    return group.children;
}

} // namespace

void enlargeContent(Node& node, double factor) {
    if (node.has(field::textRole) && node.kind() == NodeKind::Text) {
        // Without a size of its own it goes on following its style.
        if (const auto size = node.find(field::fontSize))
            node.set(field::fontSize, std::clamp(*size * factor, field::fontSize.min, field::fontSize.max));
        else
            scaleField(node, field::sizeFactor, factor);
    } else if (node.kind() == NodeKind::Text) {
        scaleField(node, field::fontSize, factor);
        scaleField(node, field::letterSpacing, factor);
    } else if (!isPicture(node)) {
        scaleField(node, field::zoom, factor);
    }
}

void takeSeenPose(Node& node, const SeenPose& seenPose) {
    forgetPlace(node);
    node.set(field::frame, seenPose.pose.box);
    const double rotation = std::remainder(seenPose.pose.rotation, 360.0);
    rotation == 0 ? node.remove(field::rotation) : node.set(field::rotation, rotation);
    enlargeContent(node, seenPose.zoom / node.get(field::zoom));
}

Node framedCopy(Node node, const SeenPoses& seenPoses) {
    if (!node.has(field::frame) && floats(node, {}))
        return node;
    constexpr Box unplaced{0, 0, 200, 200};
    const Pose own{node.find(field::frame).value_or(unplaced), node.get(field::rotation)};
    takeSeenPose(node, seenPoses.value(node.id, {own, node.get(field::zoom)}));
    return node;
}

void changeLayout(Node& root, const QString& groupId, Layout layout, const SeenPoses& seenPoses) {
    Node* group = findNode(root, groupId);
    if (!group || !group->isGroup() || group->get(field::layout) == layout)
        return;
    const Layout before = group->get(field::layout);
    if (layout == Layout::Free || layout == Layout::Pack || before == Layout::Pack)
        group->children = framedElements(*group, seenPoses);
    if (layout == Layout::Pack) {
        // A packing needs a frame only for what has no size of its own, or must stay where it is.
        for (Node& child : group->children) {
            if (isPicture(child) && !child.get(field::locked))
                forgetPlace(child);
        }
    } else if (before == Layout::Grid && layout != Layout::Free) {
        for (Node& child : group->children)
            child.remove(field::frame);
    } else if (layout == Layout::Grid && isHandArranged(*group) && !group->children.empty()) {
        QSet<QString> taken = idsIn(root);
        inferGrid(*group, taken);
    }
    group->set(field::layout, layout);
}

const Node* commonParent(const Node& root, const QStringList& ids) {
    const Node* parent = ids.isEmpty() ? nullptr : findParent(root, ids.front());
    for (; parent && parent != &root; parent = findParent(root, parent->id)) {
        const QSet<QString> within = idsIn(*parent);
        if (std::ranges::all_of(ids,
                                [&](const QString& id) { return id != parent->id && within.contains(id); }))
            break;
    }
    return parent;
}

QString groupNodes(Node& root, const QStringList& ids, const SeenPoses& seenPoses) {
    const Node* host = commonParent(root, ids);
    if (!host)
        return {};
    QSet<QString> taken = idsIn(root);
    Node group;
    assignIds(group, taken);
    QString id = group.id;
    Lifted lifted = lift(root, ids, taken);
    for (Node& node : lifted.nodes)
        group.children.push_back(framedCopy(std::move(node), seenPoses));

    if (isHandArranged(*host)) {
        group.set(field::layout, Layout::Free);
        group.set(field::frame, gatherAtCorner(group));
        // It takes the place of the topmost in the stack.
        auto& siblings = findNode(root, host->id)->children;
        const auto holdsTopmost = [&](const Node& child) { return findNode(child, lifted.standIns.back()); };
        siblings.insert(std::ranges::find_if(siblings, holdsTopmost), std::move(group));
    } else {
        // It takes the first one's cell, and the room of those beside that.
        const Node& parent = *findParent(root, lifted.standIns.front());
        double weight = 0;
        for (const Node& cell : parent.children)
            weight += lifted.standIns.contains(cell.id) ? cell.get(field::weight) : 0;
        group.set(field::weight, std::min(weight, field::weight.max));
        group.set(field::together, true);
        if (const auto gap = parent.find(field::gap))
            group.set(field::gap, *gap);
        inferGrid(group, taken);
        Node& cell = *findNode(root, lifted.standIns.takeFirst());
        if (const auto frame = cell.find(field::frame))
            group.set(field::frame, *frame);
        cell = std::move(group);
    }
    removeNodes(root, lifted.standIns);
    return id;
}

QStringList ungroup(Node& root, const QString& groupId, const SeenPoses& seenPoses) {
    Node* parent = findParent(root, groupId);
    if (!parent || findNode(*parent, groupId)->children.empty())
        return {};
    const auto place = std::ranges::find(parent->children, groupId, &Node::id);
    QSet<QString> taken = idsIn(root);
    const std::vector<Node> elements = framedElements(*place, seenPoses);
    const std::vector<Node> freed = isHandArranged(*parent) ? elements : cellsFor(*parent, *place, taken);
    parent->children.insert(parent->children.erase(place), freed.begin(), freed.end());
    QStringList ids;
    for (const Node& element : elements)
        ids.append(element.id);
    return ids;
}

void moveIntoGroup(Node& root, const QStringList& ids, const QString& groupId, int index,
                   const SeenPoses& seenPoses) {
    Node* group = findNode(root, groupId);
    const auto holdsGroup = [&](const QString& id) {
        const Node* node = findNode(root, id);
        return node && findNode(*node, groupId);
    };
    if (!group || !group->isGroup() || isDataGroup(*group) || std::ranges::any_of(ids, holdsGroup))
        return;
    QSet<QString> own;
    for (const Node& child : group->children)
        own.insert(child.id);
    QSet<QString> taken = idsIn(root);
    Lifted lifted = lift(root, ids, taken);
    for (Node& node : lifted.nodes) {
        if (own.contains(node.id))
            continue;
        if (isHandArranged(*group)) {
            node = framedCopy(std::move(node), seenPoses);
        } else {
            forgetPlace(node);
            node.set(field::weight, usualWeightIn(*group));
        }
    }
    auto& children = group->children;
    children.insert(children.begin() + std::clamp<std::ptrdiff_t>(index, 0, std::ssize(children)),
                    lifted.nodes.begin(), lifted.nodes.end());
    removeNodes(root, lifted.standIns);
    tightenGroupsAround(root, ids);
}

void tightenGroupsAround(Node& root, const QStringList& ids) {
    tightenWithin(root, {ids.begin(), ids.end()});
}

} // namespace inlay
