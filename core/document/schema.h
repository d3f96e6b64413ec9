#pragma once

#include "core/document/node_types.h"

namespace inlay {

/// The fields that a node can have: the shared ones, its own type's, and those that layouts read on their
/// elements. A group has every layout's, since it keeps their settings when it changes between them.
const FieldInfos& fieldsOf(const Node& node);

/// These name the first field that holds something wrong, or give nothing.
QString findFaultInNode(const Node& node);
QString findFaultInPage(const Properties& page);
/// For fields that may be put on a node of any type.
QString findFaultInOverrides(const Properties& fields);

/// Replaces every link in the node and below it by what `change` makes of it.
void changeLinks(Node& node, const std::function<QString(const QString&)>& change);

/// Removes those of the fields that change only how something looks.
void removeLook(Properties& properties, const FieldInfos& fields);

} // namespace inlay
