#pragma once

#include "core/document/fields/group.h"
#include "core/document/node.h"

#include <functional>

namespace inlay {

/// A field without its value's type, as the schema sees it.
struct FieldInfo {
    enum class Role {
        Layout,    ///< may change where things lie
        Look,      ///< changes only how they are painted or named, so no solver runs again
        Link,      ///< a path to a file
        Reference, ///< the id of another node
    };
    const char* key;
    Role role;
    /// What the value should have been, or nothing if it is fine.
    std::function<QString(const QJsonValue&)> expected;
};

using FieldInfos = std::vector<FieldInfo>;

/// How a node takes a new box.
enum class Sizing {
    Wraps,   ///< it is set anew at that width, and needs some height
    Redraws, ///< it is laid out anew for any box
    Scales,  ///< as a whole, keeping its proportions
    Keeps,   ///< its inside would not follow
};

/// All that documents know of one kind of leaf, or of one layout.
struct NodeType {
    const char* icon;
    Sizing sizing;
    FieldInfos fields;

    // Of a leaf:
    const char* key = nullptr; ///< that makes a node one
    /// Tells two kinds with one key apart.
    bool (*claims)(const Properties&) = nullptr;
    /// What a node without an id is called.
    QString (*idFor)(const Properties&) = nullptr;

    // Of a layout:
    FieldInfos elementFields; ///< that it reads on its elements
    bool givesCells = false;  ///< its elements are drawn at their cells' sizes, and not scaled
    bool drawsTable = false;  ///< its leaves come from a table
};

/// In the order of NodeKind and of Layout.
std::span<const NodeType> leafTypes();
std::span<const NodeType> layoutTypes();

const NodeType& typeOf(const Node& node);

/// The fields that any node can have, whatever its type.
const FieldInfos& sharedFields();

/// Those of a page.
const FieldInfos& pageFields();

} // namespace inlay
