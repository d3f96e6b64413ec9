#include "core/layout/retarget/moves.h"

#include <array>

namespace inlay::retarget {
namespace {

constexpr int deepestCut = 5;

int countOf(const Plan& plan) {
    return static_cast<int>(plan.size());
}

template <class Change>
Run changeFamily(Plan& plan, ViewSet family, const Change& change) {
    Run run;
    for (int i = 0; i < countOf(plan); ++i) {
        if (plan[i].pinned || !(family & only(plan[i].view)))
            continue;
        change(plan[i]);
        run = {run.size() > 0 ? run.begin : i, i + 1};
    }
    return run;
}

Run transpose(Plan& plan, ViewSet family, bool transposed) {
    return changeFamily(plan, family, [transposed](Slot& slot) {
        slot.transposed = transposed;
        slot.stretch = 1;
    });
}

/// Stacks or unstacks two neighbours, or parts or joins pages between them.
Run recut(Plan& plan, int index, Dice& dice) {
    constexpr std::array cuts{0, 0, 1, 1, 1, 2, 2, 2, 3, 3, 4};
    plan[index].cut = cuts[dice.below(cuts.size())];
    return {index, index + 1};
}

/// Turns the whole row or column that the cut lies in.
Run restack(Plan& plan, int index, Dice& dice) {
    const int cut = plan[index].cut;
    if (cut == pageCut)
        return {};
    const Run block = blockAround(plan, index, cut - 1);
    const int by = cut > rowCut && dice.below(2) == 0 ? -1 : 1;
    const bool withChildren = dice.below(2) == 0;
    for (int i = block.begin + 1; i < block.end; ++i) {
        if (withChildren || plan[i].cut == cut)
            plan[i].cut = std::min(plan[i].cut + by, deepestCut);
    }
    return block;
}

/// Moves a cut, such as a page break, past a few views.
Run slideCut(Plan& plan, int index, Dice& dice) {
    const int other = index + 1 + dice.below(3);
    if (other >= countOf(plan))
        return {};
    std::swap(plan[index].cut, plan[other].cut);
    return {index, other + 1};
}

/// Sets a few views in rows of equal length, which no chain of smaller moves may reach.
Run regrid(Plan& plan, int index, Dice& dice) {
    const int begin = index - 1;
    const int columns = 1 + dice.below(4);
    const int end = std::min(countOf(plan), begin + columns * (1 + dice.below(4)));
    for (int i = begin + 1; i < end; ++i)
        plan[i].cut = (i - begin) % columns == 0 ? rowCut : columnCut;
    const int after = std::min(end + 1, countOf(plan));
    for (const int edge : {begin, after - 1}) {
        if (edge > 0 && (edge == begin || edge == end))
            plan[edge].cut = dice.below(3) == 0 ? pageCut : std::min(plan[edge].cut, rowCut);
    }
    return {begin, after};
}

/// Deals the views of one or two pages onto up to three. A plain page break would leave a half-empty page.
Run repaginate(Plan& plan, int index, Dice& dice) {
    const Run run{blockAround(plan, index - 1, pageCut).begin, blockAround(plan, index, pageCut).end};
    const int pages = 1 + dice.below(3);
    const int length = std::max(1, (run.size() + dice.below(pages + 1)) / pages);
    const int columns = 1 + dice.below(2);
    for (int i = 1; i < run.size(); ++i) {
        const int place = i < pages * length ? i % length : length;
        plan[run.begin + i].cut = place == 0 ? pageCut : place % columns == 0 ? rowCut : columnCut;
    }
    return run;
}

/// Lets two short runs of views change places, either in the same cells or with the cuts inside them.
Run exchange(Plan& plan, int index, Dice& dice) {
    const int longest = dice.below(2) == 0 ? 2 : 6;
    const Run run{std::max(0, index - 1 - dice.below(longest)),
                  std::min(countOf(plan), index + 1 + dice.below(longest))};
    std::array<int, 12> cuts{};
    for (int i = run.begin; i < run.end; ++i)
        cuts[i - run.begin] = plan[i].cut;
    const bool sameCells = dice.below(2) == 0;
    std::swap(plan[run.begin].cut, plan[index].cut);
    std::rotate(plan.begin() + run.begin, plan.begin() + index, plan.begin() + run.end);
    for (int i = run.begin; sameCells && i < run.end; ++i)
        plan[i].cut = cuts[i - run.begin];
    return run;
}

} // namespace

Run stretch(Plan& plan, ViewSet family, float factor) {
    constexpr float most = 4;
    return changeFamily(
        plan, family, [=](Slot& slot) { slot.stretch = std::clamp(slot.stretch * factor, 1 / most, most); });
}

Run moveAtRandom(Plan& plan, const Problem& problem, const Source& source, Dice& dice) {
    const int roll = dice.below(100);
    if (roll < 12 || plan.size() == 1) {
        const Slot slot = plan[dice.below(countOf(plan))];
        if (problem.views[slot.view].transposable() && dice.below(3) > 0)
            return transpose(plan, source.family[slot.view], !slot.transposed);
        const std::array factors{1.25F, 0.8F, 1 / slot.stretch};
        return stretch(plan, source.family[slot.view], factors[dice.below(factors.size())]);
    }
    const int index = 1 + dice.below(countOf(plan) - 1);
    if (roll < 40)
        return recut(plan, index, dice);
    if (roll < 50)
        return restack(plan, index, dice);
    if (roll < 62)
        return slideCut(plan, index, dice);
    if (roll < 68)
        return repaginate(plan, index, dice);
    return roll < 79 ? regrid(plan, index, dice) : exchange(plan, index, dice);
}

} // namespace inlay::retarget
