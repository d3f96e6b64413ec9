#pragma once

#include "core/compose/arranger.h"
#include "core/document/floating.h"
#include <QHash>

namespace inlay {

/// A page that its layouts are done with, and all that the passes after them need.
class PageWork {
public:
    /// `root` is the tree that was laid out. All must outlive it.
    PageWork(Page& page, const Node& root, std::span<const Node> floating, const Context& context);

    Page& page;
    const Node& root;
    std::span<const Node> floating;
    const Context& context;

    PageKind kind = PageKind::Main;
    Box area;       ///< within the page's margins
    int number = 0; ///< among a device's pages
    /// The elements on a device's other pages. What belongs to them is left to those.
    QSet<QString> elsewhere;

    std::vector<Problem> problems;
    LayoutResults results;

    /// Null for an id that is not in the tree, as for what floats.
    const Node* node(const QString& id) const { return places_.value(id).first; }
    const Node* parentOf(const QString& id) const { return places_.value(id).second; }
    /// The group that lays the node out: its parent, or the one that this dissolves into.
    const Node* layoutOf(const QString& id) const;

    /// Of an element and all in it, floating or not.
    std::vector<Item> itemsOf(const QString& id) const;
    /// Draws a floating node at that pose.
    Fragment draw(const Node& node, const Pose& pose) const;
    /// Puts that on top of the page.
    void add(Fragment fragment);
    void warn(const Node& node, const QString& cause);

private:
    QHash<QString, std::pair<const Node*, const Node*>> places_;
};

} // namespace inlay
