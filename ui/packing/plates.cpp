#include "ui/packing/plates.h"

#include "core/layout/pack/inference.h"

namespace inlay::ui {

const Node* plateOf(const Node& root, const Node& node) {
    for (const Node* group : {&node, findParent(root, node.id)})
        if (group && group->isGroup() && group->get(field::layout) == Layout::Pack)
            return group;
    return nullptr;
}

const Node* activePlate(const Session& session) {
    const Node& root = session.document().root;
    const Node* node = session.selection().isEmpty() ? &root : findNode(root, session.selection().front());
    return node ? plateOf(root, *node) : nullptr;
}

packing::Summary summaryOf(const Session& session, const QString& groupId) {
    return packing::readSummary(session.frame()->results.value(groupId).notes);
}

QString describeOrder(const packing::Summary& summary) {
    const QString words = packing::inWords(summary.order);
    if (summary.origin == packing::Origin::Guessed)
        return QObject::tr("Perhaps by %1").arg(words);
    if (summary.origin != packing::Origin::Similarity)
        return QObject::tr("Ordered by %1").arg(words);
    const auto lacking = static_cast<qsizetype>(pack::fewestPins) - summary.pinned.size();
    if (summary.pinned.isEmpty())
        return QObject::tr("Drag %1 elements into an order, and the rest will follow").arg(lacking);
    if (lacking > 0)
        return QObject::tr("Drag %1 more to show an order").arg(lacking);
    return QObject::tr("The pins follow no order yet, so like lies near like");
}

} // namespace inlay::ui
