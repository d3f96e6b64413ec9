#include "core/compose/content/setup.h"

#include "core/compose/anchors.h"
#include "core/compose/cells.h"
#include "core/compose/content/flowing_ink.h"
#include "core/compose/content/members.h"
#include "core/compose/ink.h"
#include "core/document/fields/group.h"
#include "core/document/fields/typography.h"
#include "core/document/kinds.h"
#include "core/support/errors.h"
#include "core/support/parallel.h"

namespace inlay {
namespace {

/// Throws InputError.
content::Anchor findAnchor(const ContentSetup& setup, std::span<const Contents> contents, const Node& node,
                           int index) {
    const QString id = node.get(field::anchor);
    const auto found =
        std::ranges::find_if(setup.cellIndices, [&](int cell) { return contents[cell].findRegion(id); });
    if (found == setup.cellIndices.end())
        throw InputError(QString("its group shows no element \"%1\"").arg(id));

    const auto& elements = setup.problem.elements;
    const int host = static_cast<int>(found - setup.cellIndices.begin());
    int root = host;
    while (elements[root].anchor)
        root = elements[root].anchor->host;
    if (root == index)
        throw InputError(QString("the anchors form a cycle through \"%1\"").arg(id));
    return {host, anchorPointIn(contents[*found], node)};
}

void addAnchors(ContentSetup& setup, std::span<const Cell> cells, std::span<const Contents> contents) {
    for (int i = 0; i < std::ssize(setup.cellIndices); ++i) {
        const Node& node = *cells[setup.cellIndices[i]].node;
        content::Element& element = setup.problem.elements[i];
        if (element.fixed || node.get(field::anchor).isEmpty())
            continue;
        try {
            element.anchor = findAnchor(setup, contents, node, i);
        } catch (const InputError& error) {
            setup.problems.push_back(
                {Problem::Severity::Warning, node.id,
                 QString("%1 cannot be anchored: %2").arg(quotedName(node), error.message())});
        }
    }
}

} // namespace

ContentSetup setUpContent(const Node& group, Size size, std::span<const Cell> cells,
                          std::span<const Contents> contents, const Context& context) {
    const std::stop_token& stop = context.options.stop;
    constexpr double reachPastMargin = 16;
    const auto marginOf = [&](const Cell& cell) { return inherited(field::margin, *cell.node, group); };
    double widestMargin = 0;
    for (const Cell& cell : cells)
        widestMargin = std::max(widestMargin, marginOf(cell));
    std::vector<SilhouettePtr> inks(cells.size());
    forEachInParallel(cells.size(), [&](std::size_t i) {
        throwIfStopped(stop);
        inks[i] = traceInk(
            contents[i].items, inkStyleOf(*cells[i].node), widestMargin + reachPastMargin, context.media,
            std::max(cells.size(), cells[i].node->get(field::flowAround) ? flowingInkCrowd : 1));
    });

    ContentSetup setup;
    setup.problem.stop = stop;
    setup.problem.area = paddedArea(size, group.get(field::padding));
    for (int i = 0; i < std::ssize(cells); ++i) {
        const Cell& cell = cells[i];
        if (!inks[i])
            continue;
        setup.cellIndices.push_back(i);
        setup.problem.elements.push_back({.ink = inks[i],
                                          .cell = bounds(cell.pose),
                                          .home = cell.pose.box.origin(),
                                          .margin = marginOf(cell),
                                          .central = cell.node->find(field::central),
                                          .fixed = fixedCorner(cell, size)});
    }
    addAnchors(setup, cells, contents);
    return setup;
}

} // namespace inlay
