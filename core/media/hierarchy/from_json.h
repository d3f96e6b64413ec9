#pragma once

#include "core/media/hierarchy/hierarchy.h"

#include <QJsonObject>

namespace inlay {

/// Whether a group's `table` names a tree in JSON instead.
inline bool isTreeFile(const QString& link) {
    return link.endsWith(".json", Qt::CaseInsensitive);
}

/// Whether the object has the shape of a named tree, rather than of a document or a chart.
bool looksLikeHierarchy(const QJsonObject& json);

/// Reads nested {"name", "children" | `valueKey`}. Siblings with one name add up. Throws InputError, which
/// names the node.
Hierarchy hierarchyFromJson(const QJsonObject& root, const QString& valueKey, const QString& file);

} // namespace inlay
