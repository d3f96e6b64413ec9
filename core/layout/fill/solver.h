#pragma once

#include "core/layout/dice.h"
#include "core/layout/fill/search.h"

namespace inlay::fill {

struct Start {
    /// The choice before an edit. It stays unless another is clearly better.
    std::optional<Choice> earlier;
    /// The designer has changed a weight, so the best layout wins however small its lead.
    bool steered = false;
    /// Only the earlier choice is refined, as in a drag.
    bool quick = false;
    /// The share of the usual number of trials.
    double effort = 1;
};

/// Sizes and places a page's elements so that they fill it, by a search over where its dividers lie. Steps
/// are short, and the best layout so far can be shown after each. One problem and start give one result.
class Solver {
public:
    explicit Solver(Problem problem, Start start = {});

    bool settled() const { return stage_ == Stage::Settled; }
    void step();

    const Problem& problem() const { return problem_; }
    /// Once settled, its texts are broken into lines exactly as they will be drawn.
    const Trial& best() const { return best_; }

private:
    enum class Stage { Refining, Searching, Polishing, Settled };

    void advance();
    void beginSearch();
    void restart();
    Trial reseated(Trial trial);
    void offer(const Trial& trial, double advantage);

    Problem problem_;
    Start start_;
    int budget_;
    int trials_ = 0; ///< in this stage
    Stage stage_ = Stage::Searching;
    std::optional<Descent> descent_;
    std::optional<Trial> fresh_; ///< the best that owes nothing to the earlier choice
    Trial best_;
    double toBeat_;
    Dice dice_{1};
};

} // namespace inlay::fill
