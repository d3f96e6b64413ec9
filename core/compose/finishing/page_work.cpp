#include "core/compose/finishing/page_work.h"

#include "core/document/kinds.h"

namespace inlay {

PageWork::PageWork(Page& page, const Node& root, std::span<const Node> floating, const Context& context)
    : page(page), root(root), floating(floating), context(context), area(Box::of(page.size)) {
    places_.insert(root.id, {&root, nullptr});
    forEachNode(root, [this](const Node& group) {
        for (const Node& child : group.children)
            places_.insert(child.id, {&child, &group});
    });
}

const Node* PageWork::layoutOf(const QString& id) const {
    const Node* group = parentOf(id);
    while (group != nullptr && group != &root && isPlainGrid(*group))
        group = parentOf(group->id);
    return group;
}

std::vector<Item> PageWork::itemsOf(const QString& id) const {
    const QSet<QString> ids = node(id) != nullptr ? idsIn(*node(id)) : QSet{id};
    std::vector<Item> items;
    std::ranges::copy_if(page.items, std::back_inserter(items), [&ids](const Item& item) {
        return item.role != Item::Role::Leader && ids.contains(item.id);
    });
    return items;
}

Fragment PageWork::draw(const Node& node, const Pose& pose) const {
    Fragment placed;
    placed.append(makeArranger(node, pose.box.size(), context)->fragment(), Transform(pose.box.size(), pose));
    return placed;
}

void PageWork::add(Fragment fragment) {
    std::ranges::move(fragment.problems, std::back_inserter(problems));
    page.append(std::move(static_cast<Contents&>(fragment)), {});
}

void PageWork::warn(const Node& node, const QString& cause) {
    problems.push_back({Problem::Severity::Warning, node.id, quotedName(node) + ' ' + cause});
}

} // namespace inlay
