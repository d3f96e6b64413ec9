#pragma once

#include "core/layout/retarget/costs.h"
#include "core/layout/retarget/moves.h"
#include "core/layout/retarget/sizing.h"

#include <stop_token>

namespace inlay::retarget {

/// A plan and its cost, summed over the views.
struct Candidate {
    Plan plan;
    double cost = 0;
};

/// Walks from plan to plan, and sizes and scores only the pages that a move changes. It never enters a plan
/// in which a view is illegible or a pinned page has changed.
class Search {
public:
    explicit Search(const CostModel& model);

    /// Fails if a page that is not pinned is too full.
    bool startFrom(const Plan& plan);
    const Candidate& current() const { return current_.candidate; }

    /// Simulated annealing. It returns the best plan that it met for each number of pages.
    std::vector<Candidate> anneal(int steps, Dice& dice, const std::stop_token& stop);
    /// Stretches views for as long as that lowers the cost.
    void polish();

private:
    /// Of the page that begins at a slot, and zero at the other slots.
    struct PageScore {
        double cost = 0;
        int unchanged = 0;
    };
    struct State {
        Candidate candidate;
        std::vector<PageScore> scores;
        std::vector<double> areas; ///< by view
    };

    /// Keeps the change to the trial plan if it costs less than `allowance` more, and takes it back if not.
    bool settle(Run changed, double allowance);
    Run pagesAround(Run run) const;
    bool keepsPins(Run run) const;
    bool scoreTrial(Run pages, double limit);
    static void copy(const State& from, State& to, Run run);

    const CostModel& model_;
    Sizing sizing_;
    Page page_;
    State current_;
    State trial_; ///< equal to the current state between moves
};

} // namespace inlay::retarget
