#include "core/layout/fill/solver.h"

#include "core/layout/fill/stack.h"
#include "core/layout/fill/tuning.h"

namespace inlay::fill {
namespace {

// Steps of a descent, in logs of lengths.
constexpr double coarseStep = 0.4;
constexpr double middleStep = 0.1;
constexpr double fineStep = 0.012;

constexpr int stepsInSearch = 30;
/// Of the budget: for refining an earlier choice, and for polishing the best new one.
constexpr double refiningShare = 0.2;
constexpr double polishingShare = 0.25;

int budgetFor(const Problem& problem, double effort) {
    const double trials = tuning::searchEffort / std::max<double>(1, problem.elements.size());
    return std::max(tuning::fewestTrials,
                    static_cast<int>(effort * std::min<double>(trials, tuning::mostTrials)));
}

} // namespace

Solver::Solver(Problem problem, Start start)
    : problem_(std::move(problem)), start_(std::move(start)), budget_(budgetFor(problem_, start_.effort)),
      toBeat_(unbounded) {
    if (start_.earlier) {
        const Trial earlier = tryChoice(problem_, *start_.earlier);
        offer(earlier, tuning::worthMoving);
        stage_ = Stage::Refining;
        descent_.emplace(reseated(earlier), middleStep, fineStep);
        offer(descent_->best(), tuning::worthMoving / 2);
    } else {
        beginSearch();
        offer(descent_->best(), 0);
    }
}

void Solver::step() {
    for (int k = 0; k <= budget_ / stepsInSearch && !settled(); ++k)
        advance();
    if (settled())
        best_.placement = place(problem_, *best_.structure, best_.choice.stretches, Wrapping::Exact);
}

void Solver::advance() {
    const double share = stage_ == Stage::Refining    ? refiningShare
                         : stage_ == Stage::Polishing ? polishingShare
                                                      : 1 - polishingShare;
    const bool spent = ++trials_ > share * budget_;
    if (!spent && !descent_->finished()) {
        descent_->advance(problem_);
        offer(descent_->best(), stage_ == Stage::Refining ? tuning::worthMoving / 2 : 0);
        return;
    }
    if (stage_ == Stage::Polishing || (stage_ == Stage::Refining && start_.quick)) {
        stage_ = Stage::Settled;
        return;
    }
    if (stage_ == Stage::Refining)
        return beginSearch();

    if (!fresh_ || descent_->best().cost < fresh_->cost)
        fresh_ = descent_->best();
    if (!spent && !fresh_->structure->variables.empty())
        return restart();
    stage_ = Stage::Polishing;
    trials_ = 0;
    descent_.emplace(reseated(*fresh_), middleStep, fineStep);
    offer(descent_->best(), 0);
}

void Solver::beginSearch() {
    stage_ = Stage::Searching;
    trials_ = 0;
    descent_.emplace(reseated(tryChoice(problem_, {})), coarseStep, middleStep);
}

/// The cost has steps where a text gains a line or an edge snaps, so one descent is not enough.
void Solver::restart() {
    std::vector<double> stretches = fresh_->choice.stretches;
    for (const int variable : fresh_->structure->variables)
        stretches[variable] += dice_.between(-coarseStep, coarseStep);
    descent_.emplace(restretched(problem_, *fresh_, std::move(stretches)), coarseStep / 2, middleStep);
}

/// Gives each fixed part its best seat, those that are in conflict first.
Trial Solver::reseated(Trial trial) {
    const auto& parts = problem_.tree.parts;
    const std::vector<int> offenders = offendersIn(problem_, *trial.structure, trial.placement);
    std::vector<int> fixed;
    for (int part = 0; part < std::ssize(parts); ++part) {
        if (parts[part].fixed)
            fixed.push_back(part);
    }
    std::stable_partition(fixed.begin(), fixed.end(), [&](int part) {
        return !parts[part].isLeaf() || std::ranges::binary_search(offenders, parts[part].element);
    });
    int left = budget_ / 2;
    for (const int part : fixed) {
        for (const Seat& seat : seatsFor(problem_, part, trial.placement.cells)) {
            if (seat == trial.choice.seats[part] || --left < 0)
                continue;
            Choice choice = trial.choice;
            choice.seats[part] = seat;
            if (Trial other = tryChoice(problem_, std::move(choice)); other.cost < trial.cost)
                trial = std::move(other);
        }
    }
    return trial;
}

/// `advantage` is by how much a trial may be worse than a fresh one, and still win because it moves less.
void Solver::offer(const Trial& trial, double advantage) {
    const double cost = trial.cost - (start_.steered ? 0 : advantage);
    if (!best_.structure || cost < toBeat_) {
        best_ = trial;
        toBeat_ = cost;
    }
}

} // namespace inlay::fill
