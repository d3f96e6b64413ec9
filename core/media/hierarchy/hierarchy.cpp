#include "core/media/hierarchy/hierarchy.h"

#include "core/media/table/cells.h"
#include "core/support/errors.h"
#include "core/support/limits.h"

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

std::uint32_t Hierarchy::topGroup(std::uint32_t node) const {
    while (parents[node] != 0)
        node = parents[node];
    return node;
}

HierarchyBuilder::HierarchyBuilder(QString file, std::size_t expectedNodes) : file_(std::move(file)) {
    entries_.reserve(expectedNodes + expectedNodes / 8 + 1);
    index_.reserve(static_cast<qsizetype>(expectedNodes));
    entries_.emplace_back();
}

std::uint32_t HierarchyBuilder::child(std::uint32_t parent, std::string_view name) {
    std::uint32_t& node = index_[{parent, name}];
    if (node != 0)
        return node;
    // A leaf without a name only holds its group's own amount.
    if (!name.empty() && entries_[parent].depth == limits::groupDepth)
        throw InputError(file_, QString("its groups are more than %1 deep").arg(limits::groupDepth));
    if (entries_.size() > 2 * limits::rows)
        throw InputError(file_, QString("it has more than %1 groups and leaves").arg(2 * limits::rows));
    node = static_cast<std::uint32_t>(entries_.size());
    ++entries_[parent].childCount;
    entries_.push_back({.name = name, .parent = parent, .depth = entries_[parent].depth + 1});
    return node;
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
    index_ = {};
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
    order.reserve(count);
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
