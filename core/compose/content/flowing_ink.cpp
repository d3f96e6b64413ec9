#include "core/compose/content/flowing_ink.h"

#include "core/compose/content/members.h"
#include "core/compose/finishing/text_flow.h"
#include "core/compose/ink.h"
#include "core/document/kinds.h"

namespace inlay {

void flowTextsAmong(std::span<Contents> contents, std::span<const Cell> cells, std::span<const Vec2> corners,
                    const Node& group, MediaLibrary& media) {
    const auto flows = [](const Cell& cell) {
        return cell.node->get(field::flowAround) && cell.node->kind() == NodeKind::Text;
    };
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const Node& text = *cells[i].node;
        if (!flows(cells[i]) || isPanel(text) || contents[i].items.empty())
            continue;
        std::vector<Obstacle> obstacles;
        for (std::size_t other = 0; other < cells.size(); ++other) {
            for (Item item : flows(cells[other]) ? std::vector<Item>() : contents[other].items) {
                item.pose.box = item.pose.box.translated(corners[other] - corners[i]);
                obstacles.push_back({std::move(item), inkStyleOf(*cells[other].node)});
            }
        }
        // The solver measures a gap as less than it is, by some cells of the two inks.
        const Size size = cells[i].pose.box.size();
        const double allowance = 3 + 2.5 * std::max(size.w, size.h) / inkCellsAmong(flowingInkCrowd);
        Item& item = contents[i].items.back();
        item = flowedAround(item, obstacles, {inherited(field::margin, text, group) + allowance}, media);
    }
}

} // namespace inlay
