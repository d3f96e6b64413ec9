#pragma once

#include "core/layout/fill/cost.h"
#include "core/layout/fill/seats.h"

namespace inlay::fill {

inline constexpr double mostStretch = 2.5;

/// All that a search varies. With the problem, it decides the layout.
struct Choice {
    std::vector<double> stretches; ///< by part
    Seats seats;                   ///< by part

    bool operator==(const Choice&) const = default;
};

/// A choice, laid out and judged.
struct Trial {
    Choice choice;
    std::shared_ptr<const Structure> structure; ///< which depends only on the seats
    Placement placement;
    double cost = 0;
};

Trial tryChoice(const Problem& problem, Choice choice);

/// The same trial with other stretches.
Trial restretched(const Problem& problem, const Trial& trial, std::vector<double> stretches);

/// Improves a trial by moving one divider at a time, in steps that shrink.
class Descent {
public:
    Descent(Trial start, double firstStep, double lastStep);

    bool finished() const { return step_ < lastStep_ || best_.structure->variables.empty(); }
    /// Makes one trial.
    void advance(const Problem& problem);
    const Trial& best() const { return best_; }

private:
    Trial best_;
    double step_;
    double lastStep_;
    std::size_t variable_ = 0;
    double direction_ = 1;
    bool mayTurn_ = true;   ///< the other direction is still worth a try
    bool improved_ = false; ///< in this sweep over the variables
};

} // namespace inlay::fill
