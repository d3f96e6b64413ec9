#include "core/layout/retarget/solver.h"

#include "core/layout/retarget/hierarchy.h"
#include "core/layout/retarget/search.h"
#include "core/layout/retarget/tuning.h"

#include <bit>

namespace inlay::retarget {
namespace {

ViewSet viewsIn(const Plan& plan) {
    ViewSet views = 0;
    for (const Slot& slot : plan)
        views |= only(slot.view);
    return views;
}

Plan planOf(const Page& page, const Problem& problem, bool pinned) {
    Plan plan = sliceAndDice(page, problem.gap);
    for (Slot& slot : plan) {
        slot.pinned = pinned;
        slot.transposed = slot.transposed && problem.views[slot.view].transposable();
    }
    return plan;
}

/// How many of the pinned pages come before a view, if it is to be read in its turn.
std::size_t placeAmong(std::span<const Plan> pinned, int view, const Source& source) {
    std::size_t best = 0;
    int lead = 0;
    int bestLead = 0;
    for (std::size_t i = 0; i < pinned.size(); ++i) {
        const ViewSet views = viewsIn(pinned[i]);
        lead += std::popcount(views & ~source.later[view]) - std::popcount(views & source.later[view]);
        if (lead >= bestLead) {
            bestLead = lead;
            best = i + 1;
        }
    }
    return best;
}

/// The pinned pages, and between them what is left of `pages`.
Plan withPinnedPages(Pages pages, const CostModel& model) {
    const Problem& problem = model.problem();
    std::vector<Plan> pinned;
    ViewSet taken = 0;
    for (const Page& page : problem.pinned)
        taken |= viewsIn(pinned.emplace_back(planOf(page, problem, true)));
    for (Page& page : pages)
        std::erase_if(page, [taken](const Placement& placement) { return taken & only(placement.view); });

    Plan plan;
    const auto append = [&plan](const Plan& page) { plan.insert(plan.end(), page.begin(), page.end()); };
    for (std::size_t place = 0; place <= pinned.size(); ++place) {
        for (const Page& page : pages) {
            if (!page.empty() && placeAmong(pinned, page.front().view, model.source()) == place)
                append(planOf(page, problem, false));
        }
        if (place < pinned.size())
            append(pinned[place]);
    }
    return plan;
}

/// A page for each view, which always fits. Views that belong together follow one another.
Plan firstPlan(const CostModel& model) {
    Pages pages;
    ViewSet placed = 0;
    for (const Slot& first : model.source().hierarchy) {
        ViewSet group = only(first.view);
        for (const ViewSet together : model.problem().together)
            group |= together & only(first.view) ? together : 0;
        for (const Slot& slot : model.source().hierarchy) {
            if (group & ~placed & only(slot.view))
                pages.push_back({{slot.view}});
        }
        placed |= group;
    }
    return withPinnedPages(std::move(pages), model);
}

/// The best plans of several runs of annealing, cheapest first.
std::vector<Candidate> explore(const CostModel& model, const std::stop_token& stop) {
    const Plan start = firstPlan(model);
    const int views = static_cast<int>(std::ranges::count(start, false, &Slot::pinned));
    // Restarts pay on a small problem, and one long run on a large one.
    const int runs = views <= 24 ? 4 : 1;
    const int steps = views * std::min(1000 + 240 * views, 12'000) / runs;

    std::vector<Candidate> candidates;
    Search search(model);
    for (int run = 0; run < runs; ++run) {
        Dice dice(run);
        search.startFrom(start);
        std::ranges::move(search.anneal(steps, dice, stop), std::back_inserter(candidates));
    }
    std::ranges::stable_sort(candidates, {}, &Candidate::cost);
    return candidates;
}

Candidate polished(Search& search, const Plan& plan) {
    search.startFrom(plan);
    search.polish();
    return search.current();
}

Pages pagesOf(const Plan& plan, const Problem& problem) {
    Pages pages;
    Sizing sizing(problem);
    for (int begin = 0; begin < static_cast<int>(plan.size());) {
        const Run run = blockAround(plan, begin, pageCut);
        sizing.place(std::span(plan).subspan(begin, run.size()), pages.emplace_back());
        snapToPixels(pages.back(), problem.area);
        begin = run.end;
    }
    return pages;
}

/// The plan, with each view asking for the proportions that it has on those pages.
Plan shapedLike(const Pages& pages, Plan plan, const Problem& problem) {
    for (const Page& page : pages) {
        for (const auto& [view, box, transposed] : page) {
            Slot& slot = *std::ranges::find(plan, view, &Slot::view);
            const double aspect = problem.views[view].aspect;
            slot.stretch = static_cast<float>(box.w / box.h * (slot.transposed ? aspect : 1 / aspect));
        }
    }
    return plan;
}

/// The share of views that are on another page, or in a clearly different box.
double differenceOf(const Pages& a, const Pages& b) {
    int views = 0;
    int same = 0;
    for (std::size_t page = 0; page < a.size(); ++page) {
        views += static_cast<int>(a[page].size());
        if (page >= b.size())
            continue;
        for (const Placement& one : a[page]) {
            const auto other = std::ranges::find(b[page], one.view, &Placement::view);
            if (other != b[page].end() && intersected(one.box, other->box).area() >
                                              tuning::sameBoxShare * united(one.box, other->box).area())
                ++same;
        }
    }
    return 1 - static_cast<double>(same) / views;
}

} // namespace

Pages solve(const Problem& problem, const Pages& earlier, const std::stop_token& stop) {
    if (problem.views.empty())
        return {};
    const CostModel model(problem);
    Search search(model);
    std::vector<Candidate> candidates = explore(model, stop);
    candidates.resize(std::min(candidates.size(), tuning::finalists));
    for (Candidate& candidate : candidates)
        candidate = polished(search, candidate.plan);
    Candidate best = std::ranges::min(candidates, {}, &Candidate::cost);
    // A small stretch does nothing to a view that is held at its least size, unless it starts from that size.
    const auto tryShapesOf = [&](const Pages& pages, Candidate& candidate) {
        if (const Plan shaped = shapedLike(pages, candidate.plan, problem); search.startFrom(shaped))
            candidate = std::ranges::min(candidate, polished(search, shaped), {}, &Candidate::cost);
    };
    tryShapesOf(pagesOf(best.plan, problem), best);

    const Plan kept = withPinnedPages(earlier, model);
    const bool isWhole = kept.size() == best.plan.size() && viewsIn(kept) == viewsIn(best.plan);
    if (!isWhole || !search.startFrom(kept))
        return pagesOf(best.plan, problem);
    Candidate warm = polished(search, kept);
    tryShapesOf(earlier, warm);
    const bool stays = warm.cost < best.cost + tuning::worthAChange * static_cast<double>(kept.size());
    return pagesOf(stays ? warm.plan : best.plan, problem);
}

std::vector<Pages> alternatives(Problem problem, std::size_t count, const std::stop_token& stop) {
    if (problem.views.empty())
        return {};
    problem.pinned.clear();
    const CostModel model(problem);
    Search search(model);
    std::vector<Candidate> candidates = explore(model, stop);
    // A designer who minded one cost much more would get these.
    for (const auto weight : {&Weights::space, &Weights::size, &Weights::topology}) {
        Problem slanted = problem;
        slanted.weights.*weight = 4 * std::max(problem.weights.*weight, 1.0);
        candidates.push_back(explore(CostModel(slanted), stop).front());
    }
    for (Candidate& candidate : candidates)
        candidate = polished(search, candidate.plan);
    std::ranges::stable_sort(candidates, {}, &Candidate::cost);

    const double limit =
        candidates.front().cost + tuning::tolerableLoss * static_cast<double>(problem.views.size());
    std::vector<Pages> found{solve(problem, {}, stop)};
    for (const Candidate& candidate : candidates) {
        if (found.size() >= count || candidate.cost > limit)
            break;
        Pages pages = pagesOf(candidate.plan, problem);
        if (std::ranges::all_of(found, [&](const Pages& other) {
                return differenceOf(pages, other) >= tuning::plainDifference;
            }))
            found.push_back(std::move(pages));
    }
    return found;
}

} // namespace inlay::retarget
