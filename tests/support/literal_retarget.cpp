#include "tests/support/literal_retarget.h"

#include "core/layout/retarget/costs.h"
#include "core/layout/retarget/moves.h"
#include "core/layout/retarget/sizing.h"

#include <limits>

namespace inlay::retarget {
namespace {

/// Divides the fullest page at its shallowest cut, as near its middle as there is one.
void breakFullestPage(Plan& plan) {
    Run fullest;
    for (int i = 0; i < static_cast<int>(plan.size()); ++i)
        fullest = std::ranges::max(fullest, blockAround(plan, i, pageCut), {}, &Run::size);
    const auto rank = [&](int i) {
        return std::pair(plan[i].cut, std::abs(2 * i - fullest.begin - fullest.end));
    };
    int best = fullest.begin + 1;
    for (int i = best; i < fullest.end; ++i)
        best = std::ranges::min(best, i, {}, rank);
    plan[best].cut = pageCut;
}

Pages scaledIntoPages(const Plan& plan, const Problem& problem) {
    Pages pages;
    for (const Slot& slot : plan) {
        if (slot.cut == pageCut)
            pages.emplace_back();
        pages.back().push_back({slot.view, problem.views[slot.view].source});
    }
    for (Page& page : pages) {
        Box bounds;
        for (const Placement& placement : page)
            bounds = united(bounds, placement.box);
        const Box target = fitted(bounds.size(), problem.area);
        for (Placement& placement : page) {
            Box& box = placement.box;
            box = Box::between(target.pointAt(bounds.shareAt(box.origin())),
                               target.pointAt(bounds.shareAt(box.pointAt({1, 1}))));
        }
    }
    return pages;
}

/// Shifts one edge of a view, and every edge that it shares.
void shiftSharedEdge(Page& page, const Box chosen, const Problem& problem, Dice& dice) {
    const bool across = dice.below(2) == 0;
    const auto start = across ? &Box::x : &Box::y;
    const auto length = across ? &Box::w : &Box::h;
    const double edge = chosen.*start + dice.below(2) * chosen.*length;
    const double shift = std::pow(2 * dice.fraction() - 1, 3) * problem.area.*length / 2;
    for (Placement& placement : page) {
        Box& box = placement.box;
        if (std::abs(box.*start - edge) <= problem.gap) {
            box.*start += shift;
            box.*length -= shift;
        } else if (std::abs(box.*start + box.*length - edge) <= problem.gap) {
            box.*length += shift;
        }
    }
}

void restackPair(Box& first, Box& second, double gap) {
    const Box both = united(first, second);
    if (overlapOf(first, second).y > 0) {
        first = {both.x, both.y, both.w, (both.h - gap) / 2};
        second = first.translated({0, first.h + gap});
    } else {
        first = {both.x, both.y, (both.w - gap) / 2, both.h};
        second = first.translated({first.w + gap, 0});
    }
}

bool isFreeOfOverlap(const Page& page, const Box& area) {
    return std::ranges::all_of(page, [&](const Placement& one) {
        const auto overlaps = [&one](const Placement& other) {
            return &other != &one && other.box.intersects(one.box);
        };
        const Box inside = area.grown(1e-6);
        return !one.box.empty() && inside.contains(one.box.origin()) &&
               inside.contains(one.box.pointAt({1, 1})) && std::ranges::none_of(page, overlaps);
    });
}

bool proposeMove(Pages& pages, const Problem& problem, Dice& dice) {
    Page& page = pages[dice.below(static_cast<int>(pages.size()))];
    const int index = dice.below(static_cast<int>(page.size()));
    Placement& chosen = page[index];
    const int move = dice.below(4);
    if (move == 0 && index > 0) {
        restackPair(page[index - 1].box, chosen.box, problem.gap);
    } else if (move == 1 && problem.views[chosen.view].transposable()) {
        std::swap(chosen.box.w, chosen.box.h);
        chosen.transposed = !chosen.transposed;
    } else {
        shiftSharedEdge(page, chosen.box, problem, dice);
    }
    return isFreeOfOverlap(page, problem.area);
}

} // namespace

Pages annealLiterally(const Problem& problem, int stepsForEachGrouping) {
    const CostModel model(problem);
    const auto views = static_cast<double>(problem.views.size());
    Dice dice(1);
    Plan grouping = model.source().hierarchy;
    Pages best;
    double bestCost = std::numeric_limits<double>::infinity();
    for (std::size_t pageCount = 1; pageCount <= problem.views.size(); ++pageCount) {
        if (pageCount > 1)
            breakFullestPage(grouping);
        Pages pages = scaledIntoPages(grouping, problem);
        double cost = model.of(pages).total();
        for (int step = 0; step < stepsForEachGrouping; ++step) {
            Pages candidate = pages;
            if (!proposeMove(candidate, problem, dice))
                continue;
            const double temperature =
                std::pow(0.005, static_cast<double>(step) / stepsForEachGrouping) / views;
            const double candidateCost = model.of(candidate).total();
            if (dice.fraction() < std::exp((cost - candidateCost) / temperature)) {
                pages = std::move(candidate);
                cost = candidateCost;
            }
            if (cost < bestCost) {
                best = pages;
                bestCost = cost;
            }
        }
    }
    return best;
}

double leastCostByExhaustion(const Problem& problem) {
    constexpr int depths = 5;
    const CostModel model(problem);
    Sizing sizing(problem);
    Plan plan = model.source().hierarchy;
    const int count = static_cast<int>(plan.size());
    double least = std::numeric_limits<double>::infinity();
    for (int code = 0; code < std::pow(depths, count - 1); ++code) {
        for (int i = 1, rest = code; i < count; ++i, rest /= depths)
            plan[i].cut = rest % depths;
        Pages pages;
        bool fits = true;
        for (int begin = 0; fits && begin < count; begin = blockAround(plan, begin, pageCut).end)
            fits = sizing.place(std::span(plan).subspan(begin, blockAround(plan, begin, pageCut).size()),
                                pages.emplace_back());
        if (fits)
            least = std::min(least, model.of(pages).total());
    }
    return least;
}

} // namespace inlay::retarget
