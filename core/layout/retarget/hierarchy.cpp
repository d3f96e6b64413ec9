#include "core/layout/retarget/hierarchy.h"

#include <limits>

namespace inlay::retarget {
namespace {

struct Extent {
    double from;
    double to;
};

Extent extentOf(const Placement& placement, int cut) {
    const Box& box = placement.box;
    return isSideBySide(cut) ? Extent{box.x, box.right()} : Extent{box.y, box.bottom()};
}

void sortAlong(std::span<Placement> views, int cut) {
    std::ranges::sort(views, {}, [cut](const Placement& placement) {
        const Extent extent = extentOf(placement, cut);
        return std::pair(extent.from + extent.to, placement.view);
    });
}

/// How badly a cut before `index` goes through views: 0 for a clean one, and 1 for each view that it crosses
/// wholly or puts out of order.
double damageOf(std::span<const Placement> sorted, std::size_t index, int cut) {
    constexpr double slightOverlap = 0.12;
    double damage = 0;
    for (const Placement& before : sorted.first(index)) {
        for (const Placement& after : sorted.subspan(index)) {
            const Extent a = extentOf(before, cut);
            const Extent b = extentOf(after, cut);
            const double crossed = (a.to - b.from) / std::min(a.to - a.from, b.to - b.from);
            if (crossed > slightOverlap)
                damage += std::min(crossed, 1.0) + (precedes(after.box, before.box) ? 1 : 0);
        }
    }
    return damage;
}

/// Where to cut, and how deep.
struct Division {
    int cut = 0;
    std::vector<std::size_t> starts;
};

/// At the cuts that are at least `gap` wide from side to side, if there are any.
Division divideAtGaps(std::span<Placement> views, int cut, double gap) {
    constexpr double slack = 0.5;
    for (const int depth : {cut, cut + 1}) {
        std::ranges::stable_sort(views, {},
                                 [depth](const Placement& view) { return extentOf(view, depth).from; });
        Division division{depth};
        double reached = extentOf(views.front(), depth).to;
        for (std::size_t i = 1; i < views.size(); ++i) {
            const Extent next = extentOf(views[i], depth);
            if (next.from - reached > gap - slack)
                division.starts.push_back(i);
            reached = std::max(reached, next.to);
        }
        if (!division.starts.empty())
            return division;
    }
    return {};
}

Division divide(std::span<Placement> views, int cut) {
    Division best;
    double least = std::numeric_limits<double>::infinity();
    for (const int depth : {cut, cut + 1}) {
        sortAlong(views, depth);
        Division clean{depth};
        for (std::size_t i = 1; i < views.size(); ++i) {
            const double damage = damageOf(views, i, depth);
            if (damage == 0)
                clean.starts.push_back(i);
            if (damage < least || best.starts.empty()) {
                least = damage;
                best = {depth, {i}};
            }
        }
        if (!clean.starts.empty())
            return clean;
    }
    sortAlong(views, best.cut);
    return best;
}

void slice(std::span<Placement> views, int cutBefore, int cut, std::optional<double> gap, Plan& plan) {
    if (views.size() == 1) {
        plan.push_back({views.front().view, cutBefore, views.front().transposed});
        return;
    }
    Division division = gap ? divideAtGaps(views, cut, *gap) : Division();
    if (division.starts.empty())
        division = divide(views, cut);
    division.starts.push_back(views.size());
    std::size_t begin = 0;
    for (const std::size_t end : division.starts) {
        slice(views.subspan(begin, end - begin), begin == 0 ? cutBefore : division.cut, division.cut + 1, gap,
              plan);
        begin = end;
    }
}

bool areAlike(const View& a, const View& b) {
    const auto close = [](double p, double q) { return std::abs(p - q) <= 0.03 * std::max(p, q); };
    return a.kind == b.kind && a.transposable() == b.transposable() && close(a.source.w, b.source.w) &&
           close(a.source.h, b.source.h);
}

} // namespace

Plan sliceAndDice(Page page, std::optional<double> gap) {
    Plan plan;
    if (!page.empty())
        slice(page, pageCut, rowCut, gap, plan);
    return plan;
}

std::vector<ViewSet> branchesOf(const Plan& page) {
    std::vector<ViewSet> branches;
    const int count = static_cast<int>(page.size());
    for (int i = 1; i < count; ++i) {
        const Run run = blockAround(page, i, page[i].cut - 1);
        ViewSet branch = 0;
        for (int k = run.begin; k < run.end; ++k)
            branch |= only(page[k].view);
        if (run.size() < count && std::ranges::find(branches, branch) == branches.end())
            branches.push_back(branch);
    }
    return branches;
}

std::vector<ViewSet> smallMultiplesOf(std::span<const View> views, const Graph& graph) {
    std::vector<ViewSet> families;
    for (std::size_t a = 0; a < views.size(); ++a) {
        ViewSet family = only(a);
        for (std::size_t b = 0; b < a; ++b) {
            if ((graph[a] & only(b)) && areAlike(views[a], views[b]))
                family |= families[b];
        }
        families.push_back(family);
        for (ViewSet& other : families) {
            if (other & family)
                other = family;
        }
    }
    return families;
}

} // namespace inlay::retarget
