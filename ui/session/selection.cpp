#include "ui/session/selection.h"

#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "ui/session/queries.h"
#include "ui/session/session.h"

namespace inlay::ui {

bool isBundle(const Session& session, const Node& node) {
    const Node* parent = node.children.empty() ? nullptr : session.parentOf(node.id);
    if (!parent || hasDissolved(session, node))
        return false;
    const bool movesAsOne = node.get(field::together) || isPanel(node) || isHandArranged(*parent) ||
                            inkLayoutOf(session, node.id);
    return movesAsOne && &node != &mainGroup(session.document());
}

bool isLocked(const Session& session, const QString& id) {
    for (const Node* node = session.node(id); node; node = session.parentOf(node->id)) {
        if (node->get(field::locked))
            return true;
    }
    return false;
}

QString pickedFor(const Session& session, const QString& id) {
    QSet<const Node*> entered;
    for (const QString& selected : session.selection()) {
        for (const Node* group = session.parentOf(selected); group; group = session.parentOf(group->id))
            entered.insert(group);
    }
    QString picked = id;
    for (const Node* group = session.parentOf(id); group; group = session.parentOf(group->id)) {
        if (!entered.contains(group) && isBundle(session, *group))
            picked = group->id;
    }
    return picked;
}

const Node* enteredBundle(const Session& session) {
    const Node* group =
        session.selection().isEmpty() ? nullptr : session.parentOf(session.selection().front());
    while (group && !isBundle(session, *group))
        group = session.parentOf(group->id);
    return group;
}

QStringList pickableIn(const Session& session, const Node& group) {
    QStringList ids;
    for (const Node& child : group.children) {
        if (child.get(field::hidden) || child.get(field::locked))
            continue;
        if (child.children.empty() || isBundle(session, child))
            ids.append(child.id);
        else
            ids.append(pickableIn(session, child));
    }
    return ids;
}

QStringList pickable(const Session& session) {
    const Node* bundle = enteredBundle(session);
    return pickableIn(session, bundle ? *bundle : session.document().root);
}

} // namespace inlay::ui
