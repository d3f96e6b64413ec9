#include "core/compose/content/members.h"

#include "core/compose/cells.h"
#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/fields/group.h"

namespace inlay {
namespace {

/// A grid that the designer has pinned, locked, anchored or turned is meant as one thing.
bool dissolves(const Cell& cell) {
    const Node& node = *cell.node;
    return node.isGroup() && node.get(field::layout) == Layout::Grid && !node.get(field::together) &&
           !node.has(field::pin) && !node.get(field::locked) && node.get(field::anchor).isEmpty() &&
           cell.pose.rotation == 0;
}

void collectMembers(const Node& group, const Box& box, Members& members) {
    for (Cell cell : cellsOf(group, box.size())) {
        cell.pose.box = cell.pose.box.translated(box.origin());
        if (dissolves(cell)) {
            members.grids.push_back({cell.node->id, cell.pose, cell.pose.box.size()});
            collectMembers(*cell.node, cell.pose.box, members);
        } else {
            members.cells.push_back(cell);
        }
    }
}

} // namespace

Members membersOf(const Node& group, Size size) {
    Members members;
    collectMembers(group, Box::of(size), members);
    return members;
}

std::optional<Vec2> fixedCorner(const Cell& cell, Size size) {
    if (const auto pin = cell.node->find(field::pin))
        return Box::around(Box::of(size).pointAt(*pin), cell.pose.box.size()).origin();
    if (cell.node->get(field::locked))
        return cell.pose.box.origin();
    return std::nullopt;
}

QString quotedName(const Node& element) {
    return '"' + element.find(field::name).value_or(element.id) + '"';
}

} // namespace inlay
