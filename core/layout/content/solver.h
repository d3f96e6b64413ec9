#pragma once

#include "core/layout/content/attraction.h"
#include "core/layout/content/constraints.h"
#include "core/layout/content/symmetry.h"

namespace inlay::content {

/// Closes up an arrangement by its ink, one watchable step at a time. Nothing in it is random.
///
/// After Kristiansen, Garrison and Bruckner, "Content-Driven Layout for Visualization Design" (2022).
/// Once settled, all elements but the misfits are inside the area and keep their margins.
class Solver {
public:
    /// Starts from the elements' homes, or from `start`. Fixed elements are in their places at once.
    explicit Solver(Problem problem, std::optional<State> start = std::nullopt);

    bool settled() const { return phase_ == Phase::Settled; }
    void step();

    const Problem& problem() const { return problem_; }
    const Graph& graph() const { return graph_; }
    const State& state() const { return state_; }
    /// The elements that do not fit, once settled.
    const std::vector<int>& misfits() const { return misfits_; }
    /// The box around all ink.
    Box inkBounds() const;

    struct Force {
        Vec2 point;
        Vec2 vector;
        bool repulsion;
    };
    /// The pulls on the elements where they are now, and the pushes that answer them, in pixels a step.
    std::vector<Force> forces() const;

private:
    enum class Phase {
        Closing,  ///< springs pull, and contacts hold the margins
        Docking,  ///< what came to rest in the open moves up to its nearest neighbour
        Clearing, ///< contacts alone, until every margin holds
        Gliding,  ///< anchored and relocated elements travel to their places
        Settled
    };

    void close();
    void dock();
    void clear();
    void glide();
    void enter(Phase phase);

    /// Moves the elements as far as the constraints allow, and returns the longest move.
    double advance(std::vector<Vec2> moves);
    Vec2 centringMove() const;
    void followAnchors();

    Problem problem_;
    Graph graph_;
    Attraction attraction_;
    Ordering ordering_;
    bool warm_;
    State state_;
    Symmetry symmetry_;
    double speed_;  ///< the most that a spring moves an element in a step
    double stride_; ///< the most that anything moves in the next step
    Phase phase_ = Phase::Closing;
    int phaseSteps_ = 0;
    int calmSteps_ = 0;
    double strength_ = 1;     ///< of the springs; it fades when the run ends
    std::vector<Vec2> goals_; ///< of the elements that glide
    std::vector<int> misfits_;
};

} // namespace inlay::content
