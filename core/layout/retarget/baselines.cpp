#include "core/layout/retarget/baselines.h"

#include "core/layout/retarget/source.h"

namespace inlay::retarget {
namespace {

Pages mappedOnto(const Problem& problem, const Box& target) {
    const Source source(problem.views);
    const auto map = [&](Vec2 point) { return target.pointAt(source.bounds.shareAt(point)); };
    Page page;
    for (const Slot& slot : source.hierarchy) {
        const Box& box = problem.views[slot.view].source;
        page.push_back({slot.view, Box::between(map(box.origin()), map(box.pointAt({1, 1})))});
    }
    return {page};
}

} // namespace

Pages scaleUniformly(const Problem& problem) {
    Box target = fitted(Source(problem.views).bounds.size(), problem.area);
    target.y = problem.area.y;
    return mappedOnto(problem, target);
}

Pages scaleAndStretch(const Problem& problem) {
    return mappedOnto(problem, problem.area);
}

Pages stackVertically(const Problem& problem) {
    const Box& area = problem.area;
    Pages pages;
    double y = area.bottom();
    const Source source(problem.views);
    for (const Slot& slot : source.hierarchy) {
        const View& view = problem.views[slot.view];
        const double natural = view.kind == Kind::Text ? 0 : std::round(area.w / view.aspect);
        const double height = std::min(std::max(natural, leastHeight(view, false, area.w)), area.h);
        if (y + height > area.bottom()) {
            pages.emplace_back();
            y = area.y;
        }
        pages.back().push_back({slot.view, {area.x, y, area.w, height}});
        y += height + problem.gap;
    }
    return pages;
}

Pages scrollHorizontally(const Problem& problem, double widest) {
    const Box& area = problem.area;
    const Size size = fitted(Source(problem.views).bounds.size(), {0, 0, widest, area.h}).size();
    return mappedOnto(problem, {area.x, area.y, size.w, size.h});
}

} // namespace inlay::retarget
