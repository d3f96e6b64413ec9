#pragma once

#include "core/document/node.h"

#include <functional>

namespace inlay {

/// What is wrong with the first known field that holds a bad value, or nothing.
QString findFaultInNode(const Properties& node);
QString findFaultInPage(const Properties& page);

/// Replaces each path in `node` and below it by `change(path)`.
void changeLinks(Node& node, const std::function<QString(const QString&)>& change);

} // namespace inlay
