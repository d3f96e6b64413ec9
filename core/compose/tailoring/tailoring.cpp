#include "core/compose/tailoring/tailoring.h"

#include "core/compose/cells.h"
#include "core/compose/leaf.h"
#include "core/document/fields/group.h"
#include "core/document/fields/tailoring.h"
#include "core/document/kinds.h"
#include "core/media/text/text_drawing.h"
#include "core/support/errors.h"

namespace inlay {
namespace {

void markTailored(Node& node, double textScale) {
    if (node.kind() == NodeKind::Text || isChart(node)) {
        node.set(field::tailor, true);
        node.set(field::textScale, textScale);
    } else if (givesCells(node)) {
        // Other layouts scale their children, so type has no size of its own there.
        for (Node& child : node.children)
            markTailored(child, textScale);
    }
}

/// With a panel's padding. Hyphens may end a line, but do not make a narrow box a good one.
double leastWidthOf(const Node& text) {
    TextStyle style = textStyleOf(text);
    style.hyphenation.clear();
    return std::ceil(widestWordOf(richTextOf(text), style) + 2 * textInsetOf(text));
}

ViewTraits textTraits(const Node& leaf) {
    const Size least{leastWidthOf(leaf), std::ceil(textStyleOf(leaf).leading() + 2 * textInsetOf(leaf))};
    return {Placeholder::Text, false, least, least};
}

ViewTraits chartTraits(const Node& leaf, const Context& context) {
    const auto upright = loadChartTraits(leaf, chartContext(context));
    const ViewTraits fixed{upright->mark, false, upright->least, upright->least};
    if (!upright->transposable)
        return fixed;
    const auto turned =
        loadChartTraits(tailored(leaf, leaf.get(field::textScale), true), chartContext(context));
    // No better shape is worth slanted labels.
    if (turned->turnsLabels && !upright->turnsLabels)
        return fixed;
    return {upright->mark, true, upright->least, turned->least};
}

Size roomForText(const Node& leaf, Size box) {
    const double width = std::max(box.w, leastWidthOf(leaf));
    const double padding = 2 * textInsetOf(leaf);
    return {width,
            std::max(box.h, std::ceil(measureText(richTextOf(leaf), textStyleOf(leaf), width - padding).h +
                                      padding))};
}

/// A group grows as a whole, by as much as its most cramped cell has to.
Size roomForGroup(const Node& group, Size box, const Context& context) {
    Size wanted = box;
    for (const Cell& cell : givesCells(group) ? cellsOf(group, box) : std::vector<Cell>()) {
        const Size given = cell.pose.box.size();
        const Size needed = roomWanted(*cell.node, given, context);
        wanted = {std::max(wanted.w, box.w * (needed.w / given.w)),
                  std::max(wanted.h, box.h * (needed.h / given.h))};
    }
    return wanted;
}

} // namespace

double textScaleFor(Size desktop, Size device) {
    // A larger screen shows more, rather than much larger type.
    constexpr double most = 1.25;
    return std::clamp(std::sqrt(device.w * device.h / (desktop.w * desktop.h)), field::textScale.min, most);
}

Node tailored(Node view, double textScale, bool transposed) {
    markTailored(view, textScale);
    if (transposed)
        view.set(field::swapAxes, !view.get(field::swapAxes));
    return view;
}

ViewTraits traitsOf(const Node& view, const Context& context) {
    if (view.kind() == NodeKind::Text)
        return textTraits(view);
    if (view.kind() == NodeKind::Placeholder) {
        const Placeholder mark = view.get(field::placeholder);
        return {mark, mark == Placeholder::Bar || mark == Placeholder::Point};
    }
    try {
        return isChart(view) ? chartTraits(view, context) : ViewTraits();
    } catch (const InputError&) {
        return {};
    }
}

Size roomWanted(const Node& view, Size box, const Context& context) {
    if (view.isGroup())
        return roomForGroup(view, box, context);
    if (view.kind() == NodeKind::Text)
        return roomForText(view, box);
    try {
        return isChart(view) ? loadChart(view, box, chartContext(context))->wanted : box;
    } catch (const InputError&) {
        return box;
    }
}

} // namespace inlay
