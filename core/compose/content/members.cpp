#include "core/compose/content/members.h"

#include "core/compose/cells.h"
#include "core/document/edits.h"
#include "core/document/fields/common.h"

namespace inlay {
namespace {

void collectMembers(const Node& group, const Box& box, Members& members) {
    for (Cell cell : cellsOf(group, box.size())) {
        cell.pose.box = cell.pose.box.translated(box.origin());
        if (isPlainGrid(*cell.node)) {
            members.grids.push_back({cell.node->id, cell.pose, cell.pose.box.size()});
            collectMembers(*cell.node, cell.pose.box, members);
        } else {
            members.cells.push_back(scaledCell(cell));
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

} // namespace inlay
