#pragma once

#include "core/document/node.h"

namespace inlay {

/// A text with a line to a point of another element.
bool isCallout(const Node& node);
/// A line or an arrow with an end that holds on to an element.
bool isConnector(const Node& node);
bool isBackdrop(const Node& node);
/// A text that fills another element's shape.
bool fillsAShape(const Node& node);

/// Whether the node takes no part in its group's layout, because its place follows from other elements or
/// from the page. A callout that is pinned, locked in a frame, or framed in a free group does take part.
bool floats(const Node& node, const Node& group);

enum class PageKind { Main, Device };

/// Takes out the nodes that float, and returns those that are not hidden. On a device the main page's pins
/// and frames mean nothing, so more callouts float there.
std::vector<Node> liftFloating(Node& root, PageKind page);

/// The callouts and connectors that would have no place without one of those nodes.
QStringList dependentsOf(const Node& root, const QSet<QString>& ids);

/// Those nodes and what a copy of them takes along: their callouts, the texts that fill them, and the
/// connectors that hold on to nothing else.
QStringList withCompanions(const Node& root, QStringList ids);

} // namespace inlay
