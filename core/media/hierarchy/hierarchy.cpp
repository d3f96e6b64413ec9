#include "core/media/hierarchy/hierarchy.h"

#include "core/support/errors.h"
#include "core/support/limits.h"
#include "core/support/text.h"

#include <QHash>

#include <bit>

namespace inlay {

void Hierarchy::appendPath(std::string& text, std::uint32_t node) const {
    if (parents[node] != 0) {
        appendPath(text, parents[node]);
        if (!name(node).empty())
            text += '/';
    }
    text += name(node);
}

QString Hierarchy::path(std::uint32_t node) const {
    std::string text;
    appendPath(text, node);
    return toQString(text);
}

QString Hierarchy::label(std::uint32_t node) const {
    return toQString(name(name(node).empty() ? parents[node] : node));
}

std::optional<std::pair<std::uint32_t, std::uint32_t>> findGroupsAlikeButForCase(const Hierarchy& hierarchy) {
    QHash<std::pair<std::uint32_t, QString>, std::uint32_t> seen;
    for (std::uint32_t node = 1; node < hierarchy.tree.nodeCount(); ++node) {
        if (hierarchy.tree.isLeaf(node))
            continue;
        std::uint32_t& first = seen[{hierarchy.parents[node], hierarchy.label(node).toCaseFolded()}];
        if (first != 0)
            return std::pair(first, node);
        first = node;
    }
    return std::nullopt;
}

HierarchyBuilder::HierarchyBuilder(QString file, std::size_t expectedNodes)
    : file_(std::move(file)), index_(std::bit_ceil(expectedNodes * 3 / 2 + 1)) {
    entries_.reserve(expectedNodes + expectedNodes / 8 + 1);
    entries_.emplace_back();
    nodeOfRow_.reserve(expectedNodes);
}

template <class Matches>
HierarchyBuilder::Slot& HierarchyBuilder::slotFor(std::uint32_t hash, const Matches& matches) {
    for (std::size_t place = hash;; ++place) {
        Slot& slot = index_[place & (index_.size() - 1)];
        if (slot.node == 0 || (slot.hash == hash && matches(entries_[slot.node])))
            return slot;
    }
}

void HierarchyBuilder::growIndex() {
    for (const Slot& slot : std::exchange(index_, std::vector<Slot>(2 * index_.size()))) {
        if (slot.node != 0)
            slotFor(slot.hash, [](const Entry&) { return false; }) = slot;
    }
}

std::uint32_t HierarchyBuilder::child(std::uint32_t parent, std::string_view name) {
    if (3 * entries_.size() > 2 * index_.size())
        growIndex();
    const auto hash =
        static_cast<std::uint32_t>(qHash(QByteArrayView(name), qHash(parent, QHashSeed::globalSeed())));
    Slot& slot =
        slotFor(hash, [&](const Entry& entry) { return entry.parent == parent && entry.name == name; });
    if (slot.node != 0)
        return slot.node;
    // A leaf without a name only holds its group's own amount.
    if (!name.empty() && entries_[parent].depth == limits::groupDepth)
        throw InputError(file_, QString("its groups are more than %1 deep").arg(limits::groupDepth));
    if (entries_.size() > 2 * limits::rows)
        throw InputError(file_, QString("it has more than %1 groups and leaves").arg(2 * limits::rows));
    slot = {hash, static_cast<std::uint32_t>(entries_.size())};
    ++entries_[parent].childCount;
    entries_.push_back({.name = name, .parent = parent, .depth = entries_[parent].depth + 1});
    return slot.node;
}

void HierarchyBuilder::addAmount(std::uint32_t node, double amount) {
    entries_[node].amount += amount;
    nodeOfRow_.push_back(node);
}

void HierarchyBuilder::moveOwnAmountsToLeaves() {
    for (std::uint32_t& node : nodeOfRow_) {
        if (entries_[node].childCount == 0 && node != 0)
            continue;
        const double amount = std::exchange(entries_[node].amount, 0);
        node = child(node, {});
        entries_[node].amount += amount;
    }
}

Hierarchy HierarchyBuilder::finish() && {
    moveOwnAmountsToLeaves();
    index_ = std::vector<Slot>();
    const auto count = static_cast<std::uint32_t>(entries_.size());

    // The entries, by parent and then in the order in which they came.
    std::vector<std::uint32_t> nextSlot(count);
    for (std::uint32_t i = 1; i < count; ++i)
        nextSlot[i] = nextSlot[i - 1] + entries_[i - 1].childCount;
    std::vector<std::uint32_t> byParent(count);
    for (std::uint32_t i = 1; i < count; ++i)
        byParent[nextSlot[entries_[i].parent]++] = i;

    Hierarchy made;
    std::vector<std::uint32_t> order{0};
    std::vector<std::uint32_t> placeOf(count);
    made.tree.sizes.reserve(count);
    for (auto* list : {&order, &made.tree.firstChild, &made.parents, &made.nameStarts})
        list->reserve(count + 1);
    for (std::uint32_t node = 0; node < count; ++node) {
        const Entry& entry = entries_[order[node]];
        placeOf[order[node]] = node;
        made.tree.firstChild.push_back(static_cast<std::uint32_t>(order.size()));
        made.tree.sizes.push_back(entry.amount);
        made.parents.push_back(placeOf[entry.parent]);
        made.nameStarts.push_back(static_cast<std::uint32_t>(made.names.size()));
        made.names += entry.name;
        const auto end = byParent.begin() + nextSlot[order[node]];
        order.insert(order.end(), end - entry.childCount, end);
    }
    made.tree.firstChild.push_back(count);
    made.nameStarts.push_back(static_cast<std::uint32_t>(made.names.size()));
    for (std::uint32_t node = count - 1; node > 0; --node)
        made.tree.sizes[made.parents[node]] += made.tree.sizes[node];
    made.leafOfRow = std::move(nodeOfRow_);
    for (std::uint32_t& leaf : made.leafOfRow)
        leaf = placeOf[leaf];
    return made;
}

} // namespace inlay
