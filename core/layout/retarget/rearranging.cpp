#include "core/layout/retarget/rearranging.h"

#include "core/layout/retarget/hierarchy.h"
#include "core/layout/retarget/sizing.h"

namespace inlay::retarget {
namespace {

const Placement& placementOf(const Page& page, int view) {
    return *std::ranges::find(page, view, &Placement::view);
}

Box boundsOfRun(const Page& page, const Plan& plan, Run run) {
    Box bounds;
    for (int i = run.begin; i < run.end; ++i)
        bounds = united(bounds, placementOf(page, plan[i].view).box);
    return bounds;
}

/// Finds the views along the edge's gap, and how much each can give.
Edge edgeAt(const Box& gap, bool upright, const Page& page, const Problem& problem) {
    const auto start = upright ? &Box::x : &Box::y;
    const auto length = upright ? &Box::w : &Box::h;
    const Box& area = problem.area;
    Edge edge{upright, gap, 0, 0, area.*start - gap.*start, area.*start + area.*length - gap.*start};
    for (const auto& [index, box, transposed] : page) {
        const Vec2 overlap = overlapOf(box, gap);
        if ((upright ? overlap.y : overlap.x) <= 0)
            continue;
        const View& view = problem.views[index];
        const double least = upright ? leastWidth(view, transposed) : leastHeight(view, transposed, box.w);
        const double spare = std::max(0.0, box.*length - least);
        if (std::abs(box.*start + box.*length - gap.*start) < 1) {
            edge.before |= only(index);
            edge.leastShift = std::max(edge.leastShift, -spare);
        } else if (std::abs(box.*start - gap.*start - gap.*length) < 1) {
            edge.after |= only(index);
            edge.mostShift = std::min(edge.mostShift, spare);
        }
    }
    return edge;
}

/// Gives one half of the box away, and returns that half.
Box halve(Box& box, Landing::Side side, double gap) {
    const bool across = side == Landing::Side::Left || side == Landing::Side::Right;
    double& length = across ? box.w : box.h;
    const double whole = length;
    length = std::max((whole - gap) / 2, whole / 4);
    Box second = box.translated(across ? Vec2{whole - length, 0} : Vec2{0, whole - length});
    if (side == Landing::Side::Left || side == Landing::Side::Top)
        std::swap(box, second);
    return second;
}

} // namespace

std::vector<Edge> edgesOf(const Page& page, const Problem& problem) {
    const Plan plan = sliceAndDice(page, problem.gap);
    const int count = static_cast<int>(plan.size());
    std::vector<Edge> edges;
    for (int i = 1; i < count; ++i) {
        const int cut = plan[i].cut;
        const Box a = boundsOfRun(page, plan, blockAround(plan, i - 1, cut));
        const Box b = boundsOfRun(page, plan, blockAround(plan, i, cut));
        const bool upright = isSideBySide(cut);
        const Box gap =
            upright ? Box{a.right(), a.y, b.x - a.right(), a.h} : Box{a.x, a.bottom(), a.w, b.y - a.bottom()};
        edges.push_back(edgeAt(gap, upright, page, problem));
    }
    if (const Box all = boundsOfRun(page, plan, {0, count}); !all.empty())
        edges.push_back(edgeAt({all.x, all.bottom(), all.w, problem.gap}, false, page, problem));
    return edges;
}

Page withEdgeMoved(Page page, const Edge& edge, double shift) {
    shift = std::min(std::max(shift, edge.leastShift), edge.mostShift);
    for (auto& [view, box, transposed] : page) {
        if (edge.before & only(view))
            (edge.upright ? box.w : box.h) += shift;
        if (edge.after & only(view)) {
            (edge.upright ? box.x : box.y) += shift;
            (edge.upright ? box.w : box.h) -= shift;
        }
    }
    return page;
}

std::optional<Pages> withViewMoved(Pages pages, int view, const Landing& landing, const Problem& problem) {
    pages.emplace_back();
    const auto holds = [view](const Page& page) {
        return std::ranges::count(page, view, &Placement::view) > 0;
    };
    Page& from = *std::ranges::find_if(pages, holds);
    Page& to = pages.at(landing.page);
    const auto leaving = std::ranges::find(from, view, &Placement::view);
    const auto other = std::ranges::find(to, landing.other, &Placement::view);
    if (landing.side != Landing::Side::End && (other == to.end() || landing.other == view))
        return std::nullopt;

    if (landing.side == Landing::Side::Swap) {
        std::swap(*leaving, *other);
        std::swap(leaving->box, other->box);
    } else {
        Placement moved = *leaving;
        moved.box = landing.side == Landing::Side::End
                        ? problem.area.translated({0, problem.area.h + problem.gap})
                        : halve(other->box, landing.side, problem.gap);
        from.erase(leaving);
        to.push_back(moved);
    }

    Sizing sizing(problem);
    for (Page* page : {&from, &to}) {
        if (!page->empty() && !sizing.place(sliceAndDice(*page, problem.gap), *page))
            return std::nullopt;
        snapToPixels(*page, problem.area);
    }
    std::erase(pages, Page());
    return pages;
}

} // namespace inlay::retarget
