#include "core/document/floating.h"

#include "core/document/fields/callout.h"
#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/fields/group.h"
#include "core/document/fields/typography.h"
#include "core/document/kinds.h"

namespace inlay {
namespace {

void liftFrom(Node& group, PageKind page, bool hidden, std::vector<Node>& lifted) {
    std::vector<Node> kept;
    kept.reserve(group.children.size());
    for (Node& child : group.children) {
        const bool unseen = hidden || child.get(field::hidden);
        if (floats(child, group) ||
            (page == PageKind::Device && isCallout(child) && !child.get(field::takesRoom))) {
            if (!unseen)
                lifted.push_back(std::move(child));
        } else {
            liftFrom(child, page, unseen, lifted);
            kept.push_back(std::move(child));
        }
    }
    group.children = std::move(kept);
}

} // namespace

bool isCallout(const Node& node) {
    return node.get(field::leader) && node.has(field::text) && !node.get(field::anchor).isEmpty();
}

bool isConnector(const Node& node) {
    return isLine(node) && (node.has(field::startAt) || node.has(field::endAt));
}

bool isBackdrop(const Node& node) {
    return node.get(field::backdrop) && (node.has(field::draw) || isPicture(node));
}

bool fillsAShape(const Node& node) {
    return node.has(field::inside) && node.has(field::text);
}

bool floats(const Node& node, const Node& group) {
    if (!isCallout(node))
        return isBackdrop(node) || isConnector(node) || fillsAShape(node);
    const bool keepsFrame =
        node.has(field::frame) && (node.get(field::locked) || group.get(field::layout) == Layout::Free);
    return !keepsFrame && !node.has(field::pin) && !node.get(field::takesRoom);
}

std::vector<Node> liftFloating(Node& root, PageKind page) {
    std::vector<Node> lifted;
    liftFrom(root, page, false, lifted);
    return lifted;
}

QStringList dependentsOf(const Node& root, const QSet<QString>& ids) {
    QStringList dependents;
    forEachNode(root, [&](const Node& group) {
        for (const Node& node : group.children) {
            const auto loses = [&](const ReferenceField& field) { return ids.contains(node.get(field)); };
            if (isCallout(node) ? floats(node, group) && loses(field::anchor)
                                : isConnector(node) && (loses(field::startAt) || loses(field::endAt)))
                dependents << node.id;
        }
    });
    return dependents;
}

QStringList withCompanions(const Node& root, QStringList ids) {
    QSet<QString> within;
    forEachNode(root, [&](const Node& node) {
        if (ids.contains(node.id))
            within.unite(idsIn(node));
    });
    forEachNode(root, [&](const Node& group) {
        for (const Node& node : group.children) {
            const auto holds = [&](const ReferenceField& field) {
                return !node.has(field) || within.contains(node.get(field));
            };
            const bool follows = isCallout(node)     ? floats(node, group) && holds(field::anchor)
                                 : isConnector(node) ? holds(field::startAt) && holds(field::endAt)
                                                     : fillsAShape(node) && holds(field::inside);
            if (follows && !within.contains(node.id))
                ids << node.id;
        }
    });
    return ids;
}

} // namespace inlay
