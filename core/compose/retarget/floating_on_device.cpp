#include "core/compose/retarget/floating_on_device.h"

#include "core/compose/finishing/backdrops.h"
#include "core/compose/tailoring/tailoring.h"
#include "core/document/fields/callout.h"
#include "core/document/grouping.h"
#include "core/geometry/axis.h"

namespace inlay {
namespace {

/// Nothing if none of those views is on the page.
Box backdropOnPage(const Box& onDesktop, const DeviceSetup& setup, std::size_t page, Size desktop,
                   Size size) {
    Box under;
    Box all;
    bool holdsAny = false;
    const std::vector<DeviceCell> cells = setup.plan.cellsOn(page);
    for (const DesktopView& view : setup.views) {
        const auto cell = std::ranges::find(cells, view.node.id, &DeviceCell::id);
        const Box box = cell != cells.end() ? cell->box : Box();
        all = united(all, box);
        if (onDesktop.contains(view.box.centre())) {
            holdsAny = true;
            under = united(under, box);
        }
    }
    if (!holdsAny)
        return Transform(desktop, {Box::of(size)}).map(Pose{onDesktop}).box;
    if (under.empty())
        return {};
    Box box = under.grown(setup.plan.problem.gap / 2);
    // It runs to each edge that it ran to, unless other views lie that way.
    for (const Axis axis : axes) {
        Interval span = intervalOf(box, axis);
        if (intervalOf(onDesktop, axis).from < 1 && intervalOf(all, axis).from >= span.from)
            span.from = 0;
        if (intervalOf(onDesktop, axis).to > lengthOf(desktop, axis) - 1 &&
            intervalOf(all, axis).to <= span.to)
            span.to = lengthOf(size, axis);
        setInterval(box, axis, span);
    }
    return box;
}

} // namespace

std::vector<Node> floatingOnDevice(std::span<const Node> floating, const Device& device, Size desktop) {
    const RetargetMethod method = device.get(field::retargetMethod);
    std::vector<Node> nodes(floating.begin(), floating.end());
    for (Node& node : nodes) {
        node.remove(field::labelWidth);
        if (tailors(method))
            node = tailored(std::move(node), textScaleFor(desktop, device.size()));
        else if (method != RetargetMethod::Stretch)
            enlargeContent(node, method == RetargetMethod::Scroll
                                     ? device.size().h / desktop.h
                                     : fitted(desktop, Box::of(device.size())).w / desktop.w);
    }
    return nodes;
}

std::vector<Node> floatingOnPage(std::vector<Node> floating, const DeviceSetup& setup, std::size_t page,
                                 Size desktop, Size size) {
    for (Node& node : floating) {
        if (isBackdrop(node) && node.has(field::pageShare)) {
            const Box box = backdropOnPage(backdropBoxOf(node, desktop), setup, page, desktop, size);
            node.set(field::pageShare, Transform(size, {{0, 0, 1, 1}}).map(Pose{box}).box);
        }
    }
    return floating;
}

} // namespace inlay
