#include "ui/features/packing/plates.h"

#include "core/document/fields/pack.h"
#include "core/layout/pack/inference.h"
#include "ui/session/queries.h"

namespace inlay::ui {

const Node* plateOf(const Session& session, const Node& node) {
    for (const Node* group : {&node, session.parentOf(node.id)})
        if (group && group->isGroup() && group->get(field::layout) == Layout::Pack)
            return group;
    return nullptr;
}

const Node* activePlate(const Session& session) {
    const QStringList& ids = session.selection();
    return plateOf(session, ids.isEmpty() ? mainGroup(session.document()) : *session.node(ids.front()));
}

packing::Summary summaryOf(const Session& session, const QString& groupId) {
    return packing::readSummary(session.frame()->results.value(groupId).notes);
}

QString describeOrder(const Session& session, const Node& plate) {
    const packing::Summary summary = summaryOf(session, plate.id);
    const QString words = packing::inWords(summary.order);
    if (const QStringList columns = plate.get(field::clusterBy); !columns.isEmpty())
        return summary.order.terms.empty()
                   ? QObject::tr("Clustered by %1").arg(columns.join(", "))
                   : QObject::tr("Clustered by %1, and within each by %2").arg(columns.join(", "), words);
    if (const Node* decider = session.node(summary.decider);
        decider && summary.origin == packing::Origin::Guessed)
        return QObject::tr("Perhaps by %1. Drag “%2” to its place to settle it")
            .arg(words, labelOf(*decider));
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
