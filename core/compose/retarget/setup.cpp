#include "core/compose/retarget/setup.h"

#include "core/compose/cells.h"
#include "core/compose/fingerprint.h"
#include "core/compose/retarget/needs.h"
#include "core/compose/tailoring/tailoring.h"
#include "core/document/fields/common.h"
#include "core/document/fields/group.h"
#include "core/document/fields/leaf.h"
#include "core/document/fields/page.h"
#include "core/document/fields/tailoring.h"
#include "core/media/sources.h"
#include "core/support/errors.h"
#include "core/support/limits.h"
#include "core/support/parallel.h"

namespace inlay {
namespace {

/// Wireframes are cards, with a padding of their own. Bare charts and text need more air.
double usualSpacing(const std::vector<DesktopView>& views) {
    const auto isCard = [](const DesktopView& view) { return view.node.kind() == NodeKind::Placeholder; };
    return std::ranges::all_of(views, isCard) ? 8 : 16;
}

/// Tailoring decides the size of type on a device, so a zoom only counts for how large a text was.
Node unzoomed(Node node, double scale = 1) {
    scale *= node.get(field::zoom);
    node.remove(field::zoom);
    if (node.kind() == NodeKind::Text && scale != 1)
        node.set(field::fontSize,
                 std::clamp(scale * node.get(field::fontSize), field::fontSize.min, field::fontSize.max));
    for (Node& child : node.children)
        child = unzoomed(std::move(child), scale);
    return node;
}

/// Each new scale means measuring every chart again before the boxes can move. So it changes in steps, and
/// not in mid-drag.
double textScaleOn(const Device& device, const Context& context) {
    constexpr double steps = 20;
    const QJsonValue last = context.document.results.value(resultKeyOf(device.id())).notes.value("textScale");
    if (context.options.dragging && field::textScale.expected(last).isEmpty())
        return last.toDouble();
    return std::round(steps * textScaleFor(context.document.pageSize(), device.size())) / steps;
}

Box areaOf(const Device& device, double spacing) {
    const Box area = paddedArea(device.size(), device.find(field::pageMargin).value_or(spacing));
    const Vec2 origin{std::ceil(area.x), std::ceil(area.y)};
    return {origin.x, origin.y, std::max(0.0, std::floor(area.right()) - origin.x),
            std::max(0.0, std::floor(area.bottom()) - origin.y)};
}

void checkRoom(const QString& id, const retarget::View& view, const Device& device, const Box& area) {
    const Size floor = legibleFloorOf(view);
    if (floor.w <= area.w && floor.h <= area.h)
        return;
    throw InputError(QString("%1 × %2 px is too small: the view \"%3\" needs %4 × %5 px to be legible, and "
                             "%6 × %7 px are free")
                         .arg(QString::number(device.size().w), QString::number(device.size().h), id,
                              QString::number(floor.w), QString::number(floor.h), QString::number(area.w),
                              QString::number(std::max(0.0, area.h))));
}

/// Takes a strip off the top or the bottom of the plan's area, whichever the view is nearer on the desktop.
DeviceCell repeat(const QString& id, const retarget::View& view, bool atTop, retarget::Problem& problem) {
    constexpr double largestShare = 0.25;
    Box& area = problem.area;
    const double natural = view.kind == retarget::Kind::Text ? 0 : area.w / view.aspect;
    const double height = std::max(std::round(std::min(natural, largestShare * area.h)),
                                   retarget::leastHeight(view, false, area.w));
    const Box box{area.x, atTop ? area.y : area.bottom() - height, area.w, height};
    area.h -= height + problem.gap;
    area.y += atTop ? height + problem.gap : 0;
    return {id, box};
}

/// Moves the views that are on every page to the end, and out of the problem.
void setRepeatedViewsAside(DeviceSetup& setup, double desktopHeight) {
    const auto flows = [](const DesktopView& view) { return !view.node.get(field::everyPage); };
    if (setup.plan.method != RetargetMethod::Adapt || std::ranges::none_of(setup.views, flows))
        return;
    retarget::Problem& problem = setup.plan.problem;
    std::vector<std::pair<QString, retarget::View>> repeated;
    for (std::size_t i = setup.views.size(); i-- > 0;) {
        if (!flows(setup.views[i])) {
            repeated.emplace_back(setup.plan.ids.takeAt(static_cast<qsizetype>(i)), problem.views[i]);
            problem.views.erase(problem.views.begin() + static_cast<std::ptrdiff_t>(i));
        }
    }
    std::stable_partition(setup.views.begin(), setup.views.end(), flows);

    // From the page's edges inwards.
    std::ranges::sort(repeated, {}, [desktopHeight](const auto& entry) {
        const Vec2 centre = entry.second.source.centre();
        return std::pair(std::min(centre.y, desktopHeight - centre.y), centre.x);
    });
    for (const auto& [id, view] : repeated)
        setup.plan.repeated.push_back(repeat(id, view, view.source.centre().y <= desktopHeight / 2, problem));
    std::ranges::sort(setup.plan.repeated, {}, [](const DeviceCell& cell) { return cell.box.y; });
}

std::vector<retarget::ViewSet> pageGroupsOf(std::span<const DesktopView> views) {
    QMap<QString, retarget::ViewSet> groups;
    for (std::size_t i = 0; i < views.size(); ++i)
        groups[views[i].node.get(field::pageGroup)] |= retarget::only(i);
    groups.remove({});
    return {groups.begin(), groups.end()};
}

} // namespace

DeviceSetup setUpDevice(const Device& device, const Context& context) {
    if (const QString fault = findFaultInDevice(device); !fault.isEmpty())
        throw InputError(fault);
    const Document& document = context.document;
    const Node& root = document.root;
    DeviceSetup setup{viewsOf(root, paddedArea(document.pageSize(), document.page.get(field::pageMargin))),
                      {device.id(), device.get(field::retargetMethod), device.size()}};
    if (setup.views.size() > limits::retargetedViews) {
        throw InputError(QString("the page has %1 views, past the limit of %2; a group that is marked "
                                 "\"together\" counts as one")
                             .arg(setup.views.size())
                             .arg(limits::retargetedViews));
    }
    DevicePlan& plan = setup.plan;
    retarget::Problem& problem = plan.problem;
    const double spacing = usualSpacing(setup.views);
    problem.area = areaOf(device, spacing);
    problem.gap = std::round(device.find(field::gap).value_or(spacing));
    problem.weights = {device.get(field::spaceWeight), device.get(field::sizeWeight),
                       device.get(field::aspectWeight), device.get(field::topologyWeight)};

    setup.textScale = textScaleOn(device, context);
    problem.views.resize(setup.views.size());
    forEachInParallel(setup.views.size(), [&](std::size_t i) {
        DesktopView& view = setup.views[i];
        DesktopView adapted{tailored(unzoomed(view.node), setup.textScale), view.box};
        problem.views[i] = needsOf(adapted, problem.area.size(), context);
        if (tailors(plan.method) && !isRigidView(view.node))
            view = std::move(adapted);
    });
    for (const DesktopView& view : setup.views)
        plan.ids << view.node.id;

    setRepeatedViewsAside(setup, document.pageSize().h);
    for (std::size_t i = 0; i < problem.views.size(); ++i) {
        if (tailors(plan.method) || problem.area.empty())
            checkRoom(setup.views[i].node.id, problem.views[i], device, problem.area);
        limitTo(problem.area.size(), problem.views[i]);
    }
    problem.together = pageGroupsOf(std::span(setup.views).first(problem.views.size()));
    problem.pinned = plan.pagesOf(device.arrangedPages());
    setup.needsInputs = fingerprintOfPage(document.page, root, plan.size, context.sources);
    setup.inputs =
        fingerprintOfDevice(setup.needsInputs, Properties(device.json()), plan.size, context.sources);
    return setup;
}

} // namespace inlay
