#include "core/compose/retarget/device_plan.h"

#include "core/layout/retarget/baselines.h"
#include "core/layout/retarget/solver.h"
#include "core/support/errors.h"
#include "core/support/limits.h"

#include <QJsonArray>

namespace inlay {
namespace {

retarget::Pages solverPages(const std::vector<ArrangedPage>& pages, const QStringList& ids,
                            const std::function<Box(const Box&)>& toPixels) {
    retarget::Pages known;
    retarget::ViewSet seen = 0;
    for (const ArrangedPage& page : pages) {
        retarget::Page placements;
        for (const ArrangedView& view : page) {
            const int index = static_cast<int>(ids.indexOf(view.id));
            const Box box = toPixels(view.frame);
            if (index < 0 || (seen & retarget::only(index)) || box.empty())
                continue;
            seen |= retarget::only(index);
            placements.push_back({index, box, view.transposed});
        }
        if (!placements.empty())
            known.push_back(std::move(placements));
    }
    return known;
}

} // namespace

bool DevicePlan::isPinned(std::size_t page) const {
    return std::ranges::any_of(problem.pinned, [&](const retarget::Page& pinned) {
        return std::ranges::count(pinned, pages[page].front().view, &retarget::Placement::view) > 0;
    });
}

std::vector<DeviceCell> DevicePlan::cellsOn(std::size_t page) const {
    std::vector<DeviceCell> cells = repeated;
    if (page >= pages.size())
        return cells;
    auto at =
        std::ranges::find_if(cells, [this](const DeviceCell& cell) { return cell.box.y > problem.area.y; });
    for (const retarget::Placement& placement : pages[page])
        at = cells.insert(at, {ids[placement.view], placement.box, placement.transposed}) + 1;
    return cells;
}

std::vector<ArrangedPage> DevicePlan::arranged(const retarget::Pages& some) const {
    const auto shareAt = [this](Vec2 point) {
        const Vec2 share = problem.area.shareAt(point) * 1e6;
        return Vec2{std::round(share.x), std::round(share.y)};
    };
    std::vector<ArrangedPage> result;
    for (const retarget::Page& page : some) {
        result.emplace_back();
        for (const auto& [view, box, transposed] : page) {
            const Box millionths = Box::between(shareAt(box.origin()), shareAt(box.pointAt({1, 1})));
            const Box frame{millionths.x / 1e6, millionths.y / 1e6, millionths.w / 1e6, millionths.h / 1e6};
            result.back().push_back({ids[view], frame, transposed});
        }
    }
    return result;
}

retarget::Pages DevicePlan::pagesOf(const std::vector<ArrangedPage>& some) const {
    return solverPages(some, ids, [this](const Box& frame) {
        const Box inside = intersected(frame, {0, 0, 1, 1});
        return Box::between(problem.area.pointAt(inside.origin()),
                            problem.area.pointAt(inside.pointAt({1, 1})));
    });
}

retarget::Pages layOutPages(const DevicePlan& plan, const retarget::Pages& earlier,
                            const std::stop_token& stop) {
    const retarget::Problem& problem = plan.problem;
    if (problem.views.empty())
        return {};
    switch (plan.method) {
    case RetargetMethod::Scale:
        return retarget::scaleUniformly(problem);
    case RetargetMethod::Stretch:
        return retarget::scaleAndStretch(problem);
    case RetargetMethod::Stack:
        return retarget::stackVertically(problem);
    case RetargetMethod::Scroll:
        return retarget::scrollHorizontally(problem, limits::pageSide - 2 * problem.area.x);
    case RetargetMethod::Adapt:
        break;
    }
    retarget::Pages pages = retarget::solve(problem, earlier, stop);
    throwIfStopped(stop);
    return pages;
}

LayoutResult resultOf(const DevicePlan& plan) {
    LayoutResult result{.size = plan.size};
    QJsonArray pages;
    QJsonArray transposed;
    for (const retarget::Page& page : plan.pages) {
        QJsonArray ids;
        for (const retarget::Placement& placement : page) {
            const QString& id = plan.ids[placement.view];
            ids.append(id);
            result.poses.insert(id, {placement.box});
            if (placement.transposed)
                transposed.append(id);
        }
        pages.append(ids);
    }
    result.notes = {{"pages", pages}, {"transposed", transposed}};
    return result;
}

retarget::Pages savedPages(const LayoutResult& result, const DevicePlan& plan) {
    const QJsonArray transposed = result.notes["transposed"].toArray();
    std::vector<ArrangedPage> pages;
    for (const auto& ids : result.notes["pages"].toArray()) {
        pages.emplace_back();
        for (const auto& id : ids.toArray())
            pages.back().push_back(
                {id.toString(), result.poses.value(id.toString()).box, transposed.contains(id)});
    }
    return solverPages(pages, plan.ids, [](const Box& box) { return box; });
}

} // namespace inlay
