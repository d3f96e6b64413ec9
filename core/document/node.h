#pragma once

#include "core/document/properties.h"

#include <QSet>

#include <vector>

namespace inlay {

/// Each kind of leaf, and each layout of a group, is described in node_types.cpp.
enum class NodeKind { Picture, Chart, Text, Placeholder, Shape, Group };
inline constexpr auto leafKindCount = static_cast<std::size_t>(NodeKind::Group);

/// A group or a leaf. A group without children is an empty cell.
struct Node : Properties {
    QString id; ///< unique in its document
    std::vector<Node> children;

    NodeKind kind() const;
    bool isGroup() const;
    bool operator==(const Node&) const = default;
};

/// Calls `visit` on `node` and all below it, parents first.
template <class NodeType, class Visit>
void forEachNode(NodeType& node, const Visit& visit) {
    visit(node);
    for (auto& child : node.children)
        forEachNode(child, visit);
}

/// These return null if there is no such node.
const Node* findNode(const Node& root, const QString& id);
Node* findNode(Node& root, const QString& id);
const Node* findParent(const Node& root, const QString& id);
Node* findParent(Node& root, const QString& id);

QSet<QString> idsIn(const Node& root);

/// Gives `node` and all below it an id that is not in `taken`, and adds it there. A free id is kept; a
/// missing one comes from the file's stem or the kind.
void assignIds(Node& node, QSet<QString>& taken);

} // namespace inlay
