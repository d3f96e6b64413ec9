#include "core/document/node.h"

#include "core/document/node_types.h"

#include <QHash>

namespace inlay {
namespace {

QString suggestId(const Node& node) {
    if (!node.id.isEmpty())
        return node.id;
    return node.isGroup() ? "group" : typeOf(node).idFor(node);
}

} // namespace

NodeKind Node::kind() const {
    const std::span<const NodeType> types = leafTypes();
    const auto type = std::ranges::find_if(
        types, [this](const NodeType& each) { return has(each) && (!each.claims || each.claims(*this)); });
    return static_cast<NodeKind>(type - types.begin());
}

bool Node::isGroup() const {
    return std::ranges::none_of(leafTypes(), [this](const NodeType& type) { return has(type); });
}

const Node* findNode(const Node& root, const QString& id) {
    if (root.id == id)
        return &root;
    for (const Node& child : root.children) {
        if (const Node* found = findNode(child, id))
            return found;
    }
    return nullptr;
}

Node* findNode(Node& root, const QString& id) {
    return const_cast<Node*>(findNode(std::as_const(root), id));
}

const Node* findParent(const Node& root, const QString& id) {
    for (const Node& child : root.children) {
        if (child.id == id)
            return &root;
        if (const Node* found = findParent(child, id))
            return found;
    }
    return nullptr;
}

Node* findParent(Node& root, const QString& id) {
    return const_cast<Node*>(findParent(std::as_const(root), id));
}

QSet<QString> idsIn(const Node& root) {
    QSet<QString> ids;
    forEachNode(root, [&](const Node& node) { ids.insert(node.id); });
    return ids;
}

void assignIds(Node& node, QSet<QString>& taken) {
    std::vector<Node*> unnamed;
    forEachNode(node, [&](Node& each) {
        if (each.id.isEmpty() || taken.contains(each.id))
            unnamed.push_back(&each);
        else
            taken.insert(each.id);
    });
    // Scripts look leaves up by their file's stem, so leaves choose first.
    std::stable_partition(unnamed.begin(), unnamed.end(), [](const Node* each) { return !each->isGroup(); });
    QHash<QString, int> repeats;
    for (Node* each : unnamed) {
        const QString stem = suggestId(*each);
        each->id = stem;
        while (taken.contains(each->id))
            each->id = stem + '-' + QString::number(++repeats[stem] + 1);
        taken.insert(each->id);
    }
}

} // namespace inlay
