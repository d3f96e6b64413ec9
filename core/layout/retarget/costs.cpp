#include "core/layout/retarget/costs.h"

#include "core/layout/retarget/tuning.h"

#include <array>
#include <bit>
#include <numeric>

namespace inlay::retarget {
namespace {

/// The paper's ranges, which cover 95% of the views in real dashboards.
double widestAspectOf(Kind kind) {
    switch (kind) {
    case Kind::Bar:
        return 7;
    case Kind::Area:
        return 6;
    case Kind::Line:
        return 5;
    default:
        return 2;
    }
}

/// The share of `group` that is missing from a page that has some of it. Over all pages, that adds up to the
/// number of breaks in the group.
double missingShare(ViewSet group, ViewSet page) {
    if (!(group & page) || !(group & ~page))
        return 0;
    return static_cast<double>(std::popcount(group & ~page)) / std::popcount(group);
}

double mismatchOf(const Box& a, const Box& b) {
    return std::abs(a.w - b.w) / std::max(a.w, b.w) + std::abs(a.h - b.h) / std::max(a.h, b.h);
}

/// A view can be read at its least size, but looks at ease only well above it, or as large as on the desktop.
double legibilityOf(const View& view, const Placement& placement) {
    if (!isLegible(view, placement))
        return tuning::illegibleView;
    if (view.kind == Kind::Text)
        return 0;
    const Size spare = view.kind == Kind::Tile ? Size{20, 24} : Size{120, 70};
    const bool turned = placement.transposed;
    const Size least = turned ? view.leastTransposed : view.least;
    const auto lack = [](double given, double eased) { return std::max(0.0, 1 - given / eased); };
    return tuning::crampedView *
           (lack(placement.box.w, std::min(least.w + spare.w, turned ? view.source.h : view.source.w)) +
            lack(placement.box.h, std::min(least.h + spare.h, turned ? view.source.w : view.source.h)));
}

} // namespace

CostModel::CostModel(const Problem& problem) : problem_(problem), source_(problem.views) {
    for (const View& view : problem.views) {
        logAspect_.push_back(std::log(view.aspect));
        // A view that is out of range on the desktop, such as a title strip, may stay so.
        logRange_.push_back(std::max(std::log(widestAspectOf(view.kind)), std::abs(logAspect_.back())));
    }
}

double CostModel::spaceOf(const Page& page) const {
    const Box& area = problem_.area;
    const double gap = problem_.gap;
    double used = 0;
    double right = 0;
    for (const auto& [index, box, transposed] : page) {
        const View& view = problem_.views[index];
        // Text has no use for much more height than its lines.
        const double filled = view.kind == Kind::Text
                                  ? std::min(1.0, 1.5 * leastHeight(view, false, box.w) / box.h)
                                  : areaIn(view, box) / box.area();
        used += (box.w + gap) * (box.h + gap) * filled;
        right = std::max(right, box.right());
    }
    // A page that scrolls sideways counts for all its screens.
    const double screens = std::max(1.0, std::ceil((right - area.x - 1) / area.w));
    return tuning::extraPage * screens +
           tuning::emptyPage * std::max(0.0, screens - used / ((area.w + gap) * (area.h + gap)));
}

double CostModel::aspectOf(const Placement& placement) const {
    const View& view = problem_.views[placement.view];
    if (view.kind == Kind::Picture)
        return 0;
    // Text has no proportions, but a heading should span the page as it does on the desktop.
    if (view.kind == Kind::Text) {
        const double span = problem_.area.w * view.source.w / source_.bounds.w;
        return view.aspectWeight * tuning::narrowedText * std::max(0.0, 1 - placement.box.w / span);
    }
    const double aspect = std::log(placement.box.w / placement.box.h);
    const double excess = tuning::outOfRange * std::max(0.0, std::abs(aspect) - logRange_[placement.view]);
    if (view.kind == Kind::Fluid)
        return view.aspectWeight * excess;
    const double change = std::abs((placement.transposed ? -aspect : aspect) - logAspect_[placement.view]);
    return view.aspectWeight * (tuning::distortion * change + tuning::grossDistortion * change * change +
                                excess + (placement.transposed ? tuning::transposition : 0));
}

double CostModel::divisionOf(ViewSet page) const {
    double cost = 0;
    // The paper's rule: a page holds whole branches, or lies within one.
    for (const ViewSet branch : source_.branches) {
        if ((branch & page) && (branch & ~page) && (page & ~branch))
            cost += tuning::crossedBranch;
    }
    for (const ViewSet multiples : source_.multiples) {
        const Kind kind = problem_.views[std::countr_zero(multiples)].kind;
        cost += (kind == Kind::Tile || kind == Kind::Text ? tuning::dividedTiles : tuning::dividedMultiples) *
                missingShare(multiples, page);
    }
    for (const ViewSet heading : source_.headings)
        cost += tuning::strandedHeading * missingShare(heading, page);
    for (const ViewSet group : problem_.together)
        cost += tuning::dividedByRequest * missingShare(group, page);
    return cost;
}

Costs CostModel::ofPage(const Page& page, ViewSet earlier, int& unchanged) const {
    Costs costs{.space = spaceOf(page)};
    std::array<ViewSet, 64> neighbours;
    ViewSet here = 0;
    for (std::size_t i = 0; i < page.size(); ++i) {
        const auto& [view, box, transposed] = page[i];
        neighbours[i] = 0;
        bool aligned = box.x < problem_.area.x + 1;
        const Box* sibling = nullptr;
        for (std::size_t k = 0; k < i; ++k) {
            const Placement& other = page[k];
            if (touch(box, other.box, problem_.gap + 2)) {
                neighbours[i] |= only(other.view);
                neighbours[k] |= only(view);
            }
            aligned = aligned || std::abs(box.x - other.box.x) < 1;
            if (source_.family[view] & only(other.view))
                sibling = &other.box;
            // In a later column, it may still rise above a view that it followed, such as its own heading.
            if (box.y < other.box.y - 1 && (source_.following[other.view] & only(view)) &&
                problem_.views[view].source.y >= problem_.views[other.view].source.y - 1)
                costs.order += tuning::overtakenView;
        }
        costs.grouping += (aligned ? 0 : tuning::raggedEdge) +
                          (sibling ? tuning::unequalMultiples * mismatchOf(box, *sibling) : 0);
        if (const ViewSet before = earlier | here; before & (source_.following[view] | source_.later[view])) {
            costs.order += tuning::reversedPair * std::popcount(source_.following[view] & before) +
                           tuning::earlyView * std::popcount(source_.later[view] & before);
        }
        costs.aspect += aspectOf(page[i]);
        costs.legibility += legibilityOf(problem_.views[view], page[i]);
        here |= only(view);
    }
    for (std::size_t i = 0; i < page.size(); ++i) {
        const ViewSet wanted = source_.graph[page[i].view];
        unchanged += neighbours[i] == wanted ? 1 : 0;
        costs.topology += tuning::lostNeighbour * std::popcount(wanted & ~neighbours[i]);
        const ViewSet siblings = source_.family[page[i].view] & here & ~only(page[i].view);
        costs.grouping += siblings && !(siblings & neighbours[i]) ? tuning::strayMultiple : 0;
    }
    costs.grouping += divisionOf(here);
    costs.space *= problem_.weights.space;
    costs.aspect *= problem_.weights.aspect;
    costs.topology *= problem_.weights.topology;
    return costs;
}

Costs CostModel::ofWhole(std::span<const double> areaByView, int unchanged) const {
    const int count = static_cast<int>(areaByView.size());
    const double perArea = 1 / std::accumulate(areaByView.begin(), areaByView.end(), 0.0);
    double change = 0;
    for (int view = 0; view < count; ++view) {
        const double share = areaByView[view] * perArea;
        const double drift = std::abs(share - source_.share[view]);
        change += problem_.views[view].sizeWeight * drift *
                  (tuning::areaDrift + tuning::grossAreaDrift * drift / (share + source_.share[view]));
    }
    return {.size = problem_.weights.size * count * change,
            .topology = problem_.weights.topology * tuning::graphDistance * count *
                        weisfeilerLehmanDistance(count, unchanged)};
}

Costs CostModel::of(const Pages& pages) const {
    Costs mean;
    if (problem_.views.empty())
        return mean;
    const auto add = [&](const Costs& part) {
        for (const auto cost : {&Costs::space, &Costs::size, &Costs::aspect, &Costs::topology, &Costs::order,
                                &Costs::grouping, &Costs::legibility})
            mean.*cost += part.*cost / static_cast<double>(problem_.views.size());
    };
    std::vector<double> areas(problem_.views.size());
    ViewSet earlier = 0;
    int unchanged = 0;
    for (const Page& page : pages) {
        add(ofPage(page, earlier, unchanged));
        for (const Placement& placement : page) {
            earlier |= only(placement.view);
            areas[placement.view] = areaIn(problem_.views[placement.view], placement.box);
        }
    }
    add(ofWhole(areas, unchanged));
    // The first page has to be there.
    add({.space = -problem_.weights.space * tuning::extraPage});
    return mean;
}

} // namespace inlay::retarget
