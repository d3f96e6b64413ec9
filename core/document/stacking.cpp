#include "core/document/stacking.h"

#include "core/document/fields/common.h"

#include "core/document/schema.h"
#include <QHash>
#include <QRegularExpression>

namespace inlay {
namespace {

/// Moves each chosen node one place toward `first`, past a node that is not chosen.
template <class Iterator, class IsChosen>
void advanceChosen(Iterator first, Iterator last, const IsChosen& isChosen) {
    for (auto node = first; node != last; ++node) {
        if (node != first && isChosen(*node) && !isChosen(*(node - 1)))
            std::iter_swap(node, node - 1);
    }
}

void collectCopies(const Node& group, const QSet<QString>& ids, std::vector<Node>& copies) {
    for (const Node& child : group.children)
        ids.contains(child.id) ? copies.push_back(child) : collectCopies(child, ids, copies);
}

} // namespace

void restack(Node& root, const QStringList& ids, Restack how) {
    const QSet<QString> chosen(ids.begin(), ids.end());
    const auto isChosen = [&chosen](const Node& node) { return chosen.contains(node.id); };
    forEachNode(root, [&](Node& group) {
        auto& nodes = group.children;
        switch (how) {
        case Restack::ToBack:
            std::stable_partition(nodes.begin(), nodes.end(), isChosen);
            break;
        case Restack::Backward:
            advanceChosen(nodes.begin(), nodes.end(), isChosen);
            break;
        case Restack::Forward:
            advanceChosen(nodes.rbegin(), nodes.rend(), isChosen);
            break;
        case Restack::ToFront:
            std::stable_partition(nodes.rbegin(), nodes.rend(), isChosen);
            break;
        }
    });
}

void renameCopies(std::span<Node> copies, QSet<QString>& taken) {
    // The copy of "map-2" is "map-3", and not "map-2-2".
    static const QRegularExpression count("-\\d{1,2}$");
    QHash<QString, QString> renamed;
    for (Node& copy : copies) {
        forEachNode(copy, [&](Node& node) {
            Node named = {Properties(node.json()),
                          taken.contains(node.id) ? QString(node.id).remove(count) : node.id,
                          {}};
            assignIds(named, taken);
            renamed.insert(std::exchange(node.id, named.id), named.id);
        });
    }
    for (Node& copy : copies) {
        forEachNode(copy, [&renamed](Node& node) {
            for (const FieldInfo& field : fieldsOf(node)) {
                if (field.role == FieldInfo::Role::Reference && node.has(field) &&
                    renamed.contains(node.raw(field).toString()))
                    node.setRaw(field, renamed.value(node.raw(field).toString()));
            }
        });
    }
}

QStringList duplicateNodes(Node& root, const QStringList& ids, Vec2 shift) {
    std::vector<Node> copies;
    collectCopies(root, {ids.begin(), ids.end()}, copies);
    QStringList originals;
    for (const Node& copy : copies)
        originals.append(copy.id);
    QSet<QString> taken = idsIn(root);
    renameCopies(copies, taken);

    QStringList made;
    for (Node& copy : copies) {
        copy.remove(field::pin);
        copy.remove(field::locked);
        if (const auto frame = copy.find(field::frame))
            copy.set(field::frame, frame->translated(shift));
        const QString original = originals[made.size()];
        made.append(copy.id);
        auto& siblings = findParent(root, original)->children;
        siblings.insert(std::ranges::find(siblings, original, &Node::id) + 1, std::move(copy));
    }
    return made;
}

} // namespace inlay
