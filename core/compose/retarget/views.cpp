#include "core/compose/retarget/views.h"

#include "core/compose/cells.h"
#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/fields/device.h"
#include "core/document/fields/group.h"
#include "core/document/fields/surface.h"
#include "core/document/kinds.h"
#include "core/support/limits.h"

namespace inlay {
namespace {

bool dissolves(const Node& node) {
    if (isPanel(node))
        return false;
    const Layout layout = node.get(field::layout);
    if (node.isGroup() && layout == Layout::Content)
        return !node.find(field::together).value_or(true);
    return node.isGroup() && (layout == Layout::Grid || layout == Layout::Free) &&
           !node.get(field::together) && !isTextView(node);
}

/// `scale` is that of the groups around this one.
void collectViews(const Node& group, const Pose& pose, double scale, std::vector<DesktopView>& views) {
    scale *= group.get(field::zoom);
    const Size size = pose.box.size() * (1 / scale);
    for (const Cell& cell : cellsOf(group, size)) {
        Node node = *cell.node;
        const auto inherit = [&](const auto& field) {
            if (group.has(field) && !node.has(field))
                node.setRaw(field, group.raw(field));
        };
        std::apply([&](const auto&... fields) { (inherit(fields), ...); }, field::deviceFields);

        if (group.has(field::opacity))
            node.set(field::opacity, node.get(field::opacity) * group.get(field::opacity));
        const Pose onPage = Transform(size, pose).map(cell.pose);
        if (dissolves(node)) {
            collectViews(node, onPage, scale, views);
        } else if (!isEmptyCell(node) && !onPage.box.empty()) {
            if (scale != 1)
                node.set(field::zoom,
                         std::clamp(scale * node.get(field::zoom), field::zoom.min, field::zoom.max));
            views.push_back({std::move(node), onPage.box});
        }
    }
}

} // namespace

std::vector<DesktopView> viewsOf(const Node& root, const Box& area) {
    std::vector<DesktopView> views;
    const bool isContent = root.isGroup() && root.get(field::layout) == Layout::Content;
    Node bare = root;
    bare.copyFrom({}, field::surfaceFields);
    if (dissolves(bare) || isContent)
        collectViews(root, {area}, 1, views);
    else
        views = {{root, area}};
    if (isContent && views.size() > limits::retargetedViews)
        views = {{root, area}};
    return views;
}

bool isTextView(const Node& view) {
    constexpr std::size_t mostLines = 3;
    const auto isText = [](const Node& node) { return node.kind() == NodeKind::Text; };
    if (view.get(field::draw) == ShapeKind::Line && std::fmod(view.get(field::rotation), 180) == 0)
        return true;
    if (isPanel(view) && holdsOnlyText(view) && view.get(field::flow) == Flow::Vertical)
        return true;
    return isText(view) || (view.isGroup() && view.get(field::layout) == Layout::Grid &&
                            view.get(field::flow) == Flow::Vertical && !view.children.empty() &&
                            view.children.size() <= mostLines && std::ranges::all_of(view.children, isText));
}

bool isRigidView(const Node& view) {
    return view.isGroup() ? view.get(field::layout) == Layout::Free
                          : isPicture(view) || (view.kind() == NodeKind::Shape && !isTextView(view));
}

} // namespace inlay
