#include "core/compose/retarget/needs.h"

#include "core/compose/cells.h"
#include "core/compose/growing.h"
#include "core/compose/label_room.h"
#include "core/compose/leaf.h"
#include "core/compose/tailoring/tailoring.h"
#include "core/document/edits.h"
#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/fields/device.h"
#include "core/document/fields/group.h"
#include "core/document/fields/surface.h"
#include "core/document/fields/tailoring.h"
#include "core/media/library.h"
#include "core/support/errors.h"

namespace inlay {
namespace {

using retarget::Kind;

Kind kindOf(const Node& node, Placeholder mark) {
    if (isTextView(node))
        return Kind::Text;
    if (isRigidView(node))
        return Kind::Picture;
    if (node.isGroup()) {
        const Layout layout = node.get(field::layout);
        return layout == Layout::Grid || layout == Layout::Content ? Kind::Other : Kind::Fluid;
    }
    // In the order of Placeholder.
    constexpr std::array kinds{Kind::Bar, Kind::Line,  Kind::Area, Kind::Point, Kind::Map,
                               Kind::Arc, Kind::Table, Kind::Tile, Kind::Other};
    return kinds.at(static_cast<std::size_t>(mark));
}

Size shapeOf(const DesktopView& view, const Context& context) {
    if (!isPicture(view.node))
        return view.box.size();
    try {
        return pictureOf(view.node, context)->drawing->size();
    } catch (const InputError&) {
        // Drawing it reports the fault.
        return view.box.size();
    }
}

Size wholeMaximum(Size a, Size b) {
    return {std::ceil(std::max(a.w, b.w)), std::ceil(std::max(a.h, b.h))};
}

Size textRoom(const Node& view, double width, const Context& context) {
    constexpr double aroundRule = 4;
    if (isLine(view))
        return {width, view.get(field::strokeWidth) + aroundRule};
    if (!view.isGroup())
        return roomWanted(view, {width, 0}, context);
    if (view.get(field::flow) == Flow::Horizontal)
        return {width, neededHeight(view, width)};
    const double padding = 2 * view.get(field::padding);
    Size room{width, padding - view.get(field::gap)};
    for (const Node& line : view.children) {
        if (line.get(field::hidden) || line.get(field::weight) == 0)
            continue;
        const Size own = textRoom(line, std::max(1.0, width - padding), context);
        room = {std::max(room.w, own.w + padding), room.h + own.h + view.get(field::gap)};
    }
    return room;
}

void measureWraps(const Node& node, double widest, retarget::View& view, const Context& context) {
    constexpr double widthStep = 1.2;
    view.least.w = std::min(widest, std::ceil(textRoom(node, view.least.w, context).w));
    for (double width = view.least.w;; width = std::min(widest, std::ceil(width * widthStep))) {
        view.wraps.push_back({width, std::ceil(textRoom(node, width, context).h)});
        if (width >= widest)
            break;
    }
}

/// A figure with callouts takes a narrow page's whole width, and has them beside it or above and below.
void addLabelRoom(const Node& figure, Size area, retarget::View& view) {
    constexpr double widest = 600;
    constexpr double unlimited = 1e6;
    const double width = std::min(area.w, widest);
    const Box box = figureBoxIn(figure, {width, unlimited});
    const double rows = unlimited - box.h;
    view.aspect = width / (box.w / view.aspect + rows);
    view.least = {width, view.kind == Kind::Picture ? std::min(width / view.aspect, area.h)
                                                    : std::max(view.least.h + rows, rows / 0.6)};
    view.least = wholeMaximum(view.least, {});
    view.leastTransposed = {};
}

/// Frames and held sizes follow the box. So does the room between elements, where the box is smaller.
void scaleFrames(Node& group, Vec2 by) {
    const bool isContent = group.isGroup() && group.get(field::layout) == Layout::Content;
    const double shrink = std::min({by.x, by.y, 1.0});
    if (isContent || group.has(field::margin))
        group.set(field::margin, shrink * group.get(field::margin));
    for (const NumberField& spacing : {field::gap, field::padding}) {
        if (group.has(spacing) && (isContent || isPlainGrid(group)))
            group.set(spacing, shrink * group.get(spacing));
    }
    for (Node& child : group.children) {
        if (const std::optional<Box> frame = child.find(field::frame))
            child.set(field::frame, {frame->x * by.x, frame->y * by.y, frame->w * by.x, frame->h * by.y});
        if (const std::optional<Size> held = child.find(field::heldSize))
            child.set(field::heldSize, {held->w * by.x, held->h * by.y});
        scaleFrames(child, by);
    }
}

} // namespace

Size legibleFloorOf(const retarget::View& view) {
    const Size floor = view.kind == Kind::Text || view.kind == Kind::Tile ? Size{90, 40} : Size{150, 110};
    const Size least{std::min(floor.w, view.source.w), std::min(floor.h, view.source.h)};
    return wholeMaximum(view.kind == Kind::Picture ? fitted({view.aspect, 1}, Box::of(least)).size() : least,
                        {});
}

retarget::View needsOf(const DesktopView& view, Size area, const Context& context) {
    constexpr double thinnest = 1000;
    const Node& node = view.node;
    const ViewTraits traits = traitsOf(node, context);
    const Size shape = shapeOf(view, context);
    retarget::View needs{.source = view.box,
                         .kind = kindOf(node, traits.mark),
                         .aspect = std::clamp(shape.w / shape.h, 1 / thinnest, thinnest),
                         .sizeWeight = node.get(field::sizeWeight),
                         .aspectWeight = node.get(field::aspectWeight)};
    needs.least = wholeMaximum(legibleFloorOf(needs), traits.least);
    // Where the designer has chosen the axes, they stay.
    if (traits.transposable && !node.has(field::swapAxes)) {
        const retarget::View turned{.source = {0, 0, view.box.h, view.box.w}};
        needs.leastTransposed = wholeMaximum(legibleFloorOf(turned), traits.leastTransposed);
    }
    if (needs.kind == Kind::Text)
        measureWraps(node, area.w, needs, context);
    if (isLine(node) && needs.kind == Kind::Text)
        needs.least.h = needs.wraps.front().h;
    if (hasLabelRoom(node))
        addLabelRoom(node, area, needs);
    return needs;
}

void limitTo(Size area, retarget::View& view) {
    view.least = {std::min(view.least.w, area.w), std::min(view.least.h, area.h)};
    if (view.leastTransposed.w > area.w || view.leastTransposed.h > area.h)
        view.leastTransposed = {};
    if (!view.wraps.empty())
        view.wraps.back().h = std::min(view.wraps.back().h, area.h);
}

Size canvasIn(Size box, const Node& view, const Context& context) {
    constexpr double air = 1.15;
    if (view.isGroup() && isTextView(view) && !isPanel(view))
        box.h = std::min(box.h, std::max(1.0, std::ceil(air * textRoom(view, box.w, context).h)));
    return box;
}

Node refitted(const DesktopView& view, Size box, const Context& context) {
    Node node = view.node;
    if (!isTextView(node)) {
        scaleFrames(node, {box.w / view.box.w, box.h / view.box.h});
        return node;
    }
    const double width = paddedArea(box, node.get(field::padding)).w;
    for (Node& line : node.children) {
        if (line.get(field::weight) > 0)
            line.set(field::weight, std::max(1.0, textRoom(line, width, context).h));
    }
    return node;
}

} // namespace inlay
