#include "ui/session/commands.h"

#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/fields/pack.h"
#include "core/document/margins.h"
#include "ui/session/move.h"
#include "ui/session/queries.h"
#include "ui/session/session.h"

namespace inlay::ui {
namespace {

void setFlag(Node& node, const FlagField& flag, bool on) {
    on ? node.set(flag, true) : node.remove(flag);
}

void fillByDefault(Document& document, const QString& groupId) {
    Node* group = findNode(document.root, groupId);
    if (!group || group->has(field::fit))
        return;
    group->set(field::fit, Fit::Fill);
    if (group == &document.root)
        giveMarginsToFill(document);
}

bool showsPlateLabels(const Node& group) {
    const auto hasCaption = [](const Node& child) { return child.has(field::captionText); };
    return group.get(field::layout) == Layout::Pack &&
           (!group.only(field::plateLabelFields).json().isEmpty() ||
            std::ranges::any_of(group.children, hasCaption));
}

} // namespace

void setLayout(Session& session, const QString& groupId, Layout layout) {
    if (const Node* group = session.node(groupId); !group || group->get(field::layout) == layout)
        return;
    const Region* region = session.region(groupId);
    const auto cell = region && region->cell ? *region : cellOf(session, groupId);
    const SeenPoses seenPoses = cell ? seenPosesWithin(session, *cell) : SeenPoses();
    const bool freezes = layout == Layout::Free;
    const bool losesLabels = showsPlateLabels(*session.node(groupId));
    session.edit(freezes ? Session::tr("Freeze layout") : Session::tr("Change layout"),
                 [&](Document& document) {
                     changeLayout(document.root, groupId, layout, seenPoses);
                     if (layout == Layout::Content)
                         fillByDefault(document, groupId);
                     // A page that was cropped to its ink stays so.
                     if (freezes && cell && session.page().size != document.pageSize())
                         document.setPageSize(session.page().size);
                 });
    if (losesLabels)
        Q_EMIT session.noticed(
            Session::tr("Only a packing draws captions, clusters and keys. Pack brings them back."));
}

void setLocked(Session& session, const QStringList& ids, bool locked) {
    QStringList pinned;
    QHash<QString, SeenPose> obstacles;
    for (const QString& id : locked ? ids : QStringList()) {
        const Grip grip = gripOf(session, *session.node(id));
        if (grip == Grip::Pin && !hasDissolved(session, *session.node(id))) {
            pinned.append(id);
        } else if (grip == Grip::Packed && session.region(id)) {
            const Region& pack = *session.region(session.parentOf(id)->id);
            obstacles.insert(id, seenPoseWithin(*session.region(id), pack));
        }
    }
    const Move stay(session, pinned);
    const QSet<QString> chosen(ids.begin(), ids.end());
    session.edit(locked ? Session::tr("Lock") : Session::tr("Unlock"), [&](Document& document) {
        stay.apply(document, Vec2{});
        forEachNode(document.root, [&](Node& node) {
            if (obstacles.contains(node.id))
                takeSeenPose(node, obstacles[node.id]);
            if (chosen.contains(node.id))
                setFlag(node, field::locked, locked);
        });
    });
}

void setHidden(Session& session, const QStringList& ids, bool hidden) {
    session.editNodes(hidden ? Session::tr("Hide") : Session::tr("Show"), ids,
                      [hidden](Node& node) { setFlag(node, field::hidden, hidden); });
}

void unpin(Session& session, const QStringList& ids) {
    session.editNodes(Session::tr("Unpin"), ids, [](Node& outer) {
        forEachNode(outer, [](Node& node) {
            if (node.has(field::pin) && !node.get(field::locked)) {
                node.remove(field::pin);
                node.remove(field::heldSize);
            }
        });
    });
}

} // namespace inlay::ui
