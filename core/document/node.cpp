#include "core/document/node.h"

#include "core/document/fields/leaf.h"

#include <QFileInfo>
#include <QHash>

namespace inlay {
namespace {

QString suggestId(const Node& node) {
    if (!node.id.isEmpty())
        return node.id;
    switch (node.kind()) {
    case NodeKind::Source: {
        QString stem = QFileInfo(node.get(field::source)).completeBaseName();
        if (stem.endsWith(".vl"))
            stem.chop(3);
        return stem.isEmpty() ? "chart" : stem;
    }
    case NodeKind::Text:
        return "text";
    case NodeKind::Placeholder:
        return node.raw(field::placeholder).toString();
    case NodeKind::Group:
        break;
    }
    return "group";
}

} // namespace

NodeKind Node::kind() const {
    if (has(field::source))
        return NodeKind::Source;
    if (has(field::text))
        return NodeKind::Text;
    return has(field::placeholder) ? NodeKind::Placeholder : NodeKind::Group;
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
