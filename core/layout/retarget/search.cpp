#include "core/layout/retarget/search.h"

#include "core/layout/retarget/tuning.h"

#include <limits>
#include <utility>

namespace inlay::retarget {
namespace {

constexpr double unlimited = std::numeric_limits<double>::infinity();

} // namespace

Search::Search(const CostModel& model) : model_(model), sizing_(model.problem()) {}

bool Search::startFrom(const Plan& plan) {
    trial_ = {{plan}, std::vector<PageScore>(plan.size()), std::vector<double>(plan.size())};
    const bool fits = scoreTrial({0, static_cast<int>(plan.size())}, unlimited);
    current_ = trial_;
    return fits;
}

std::vector<Candidate> Search::anneal(int steps, Dice& dice, const std::stop_token& stop) {
    std::vector<Candidate> best(current().plan.size() + 1, {{}, unlimited});
    const auto remember = [&] {
        Candidate& rival = best[std::ranges::count(current().plan, pageCut, &Slot::cut)];
        if (current().cost < rival.cost)
            rival = current();
    };
    remember();
    const double cooling = std::pow(tuning::coldest / tuning::hottest, 1.0 / steps);
    double temperature = tuning::hottest;
    for (int step = 0; step < steps && !stop.stop_requested(); ++step, temperature *= cooling) {
        const Run changed = moveAtRandom(trial_.candidate.plan, model_.problem(), model_.source(), dice);
        // The Metropolis criterion, drawn first so that a hopeless move need not be scored to the end.
        if (settle(changed, -temperature * std::log(dice.fraction())))
            remember();
    }
    std::erase_if(best, [](const Candidate& candidate) { return candidate.plan.empty(); });
    return best;
}

void Search::polish() {
    for (const float step : {1.25F, 1.06F, 1.02F}) {
        for (bool gained = true; gained;) {
            gained = false;
            ViewSet done = 0;
            for (const ViewSet family : model_.source().family) {
                if (std::exchange(done, done | family) & family)
                    continue;
                for (const float factor : {step, 1 / step})
                    gained =
                        settle(stretch(trial_.candidate.plan, family, factor), -tuning::leastSearchGain) ||
                        gained;
            }
        }
    }
}

bool Search::settle(Run changed, double allowance) {
    const Plan& plan = current().plan;
    if (std::equal(plan.begin() + changed.begin, plan.begin() + changed.end,
                   trial_.candidate.plan.begin() + changed.begin))
        return false;
    const Run pages = pagesAround(changed);
    const bool accepted = keepsPins(pages) && scoreTrial(pages, current().cost + allowance);
    if (accepted)
        copy(trial_, current_, pages);
    else
        copy(current_, trial_, pages);
    return accepted;
}

/// Out to the page breaks that both plans have.
Run Search::pagesAround(Run run) const {
    const auto isBreak = [this](int index) {
        return current().plan[index].cut == pageCut && trial_.candidate.plan[index].cut == pageCut;
    };
    while (!isBreak(run.begin))
        --run.begin;
    while (run.end < static_cast<int>(current().plan.size()) && !isBreak(run.end))
        ++run.end;
    return run;
}

bool Search::keepsPins(Run run) const {
    if (model_.problem().pinned.empty())
        return true;
    const Plan& before = current().plan;
    const Plan& after = trial_.candidate.plan;
    for (int i = run.begin; i < run.end; ++i) {
        if (before[i].pinned &&
            (before[i] != after[i] || (i + 1 < run.end && before[i + 1].cut != after[i + 1].cut)))
            return false;
    }
    return true;
}

bool Search::scoreTrial(Run pages, double limit) {
    const Plan& plan = trial_.candidate.plan;
    std::fill(trial_.scores.begin() + pages.begin, trial_.scores.begin() + pages.end, PageScore{});
    double cost = 0;
    int unchanged = 0;
    for (const PageScore& score : trial_.scores) {
        cost += score.cost;
        unchanged += score.unchanged;
    }
    ViewSet earlier = 0;
    for (int i = 0; i < pages.begin; ++i)
        earlier |= only(plan[i].view);

    for (int begin = pages.begin; begin < pages.end; begin += static_cast<int>(page_.size())) {
        const auto slots = std::span(plan).subspan(begin, blockAround(plan, begin, pageCut).size());
        if (!sizing_.place(slots, page_) && !slots.front().pinned)
            return false;
        PageScore& score = trial_.scores[begin];
        score.cost = model_.ofPage(page_, earlier, score.unchanged).total();
        cost += score.cost;
        unchanged += score.unchanged;
        if (cost >= limit)
            return false;
        for (const Placement& placement : page_) {
            earlier |= only(placement.view);
            trial_.areas[placement.view] = areaIn(model_.problem().views[placement.view], placement.box);
        }
    }
    trial_.candidate.cost = cost + model_.ofWhole(trial_.areas, unchanged).total();
    return trial_.candidate.cost < limit;
}

void Search::copy(const State& from, State& to, Run run) {
    to.candidate.cost = from.candidate.cost;
    for (int i = run.begin; i < run.end; ++i) {
        const Slot& slot = from.candidate.plan[i];
        to.candidate.plan[i] = slot;
        to.scores[i] = from.scores[i];
        to.areas[slot.view] = from.areas[slot.view];
    }
}

} // namespace inlay::retarget
