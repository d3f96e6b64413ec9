#pragma once

#include "core/layout/pack/annealing.h"
#include "core/layout/pack/sweep.h"

namespace inlay::pack {

/// How far a plate has come.
enum class Stage {
    Spread,  ///< elements may lie anyhow among each other, and their growth does not count
    Rough,   ///< a run was cut short
    Settled, ///< before some small change, after which all should stay near where they are
    Solved,  ///< for this very problem, so nothing need move
};

struct Start {
    State state;
    Stage stage = Stage::Spread;
};

/// Grows the elements to their sizes while it evens the gaps between them. When it has settled, no two are
/// nearer than the gap and none leaves the container, save for `misfits` and pins that clash. If that takes
/// it, all have shrunk by one factor.
class Solver {
public:
    Solver(Problem problem, const Start& start);
    Solver(const Solver&) = delete;
    Solver& operator=(const Solver&) = delete;

    bool settled() const { return phase_ == Phase::Done; }
    /// Whether a run that goes on from here has the whole of the work before it.
    bool rough() const { return !warm_ && phase_ < Phase::Even; }
    void step();

    const Problem& problem() const { return problem_; }
    const Plate& plate() const { return plate_; }
    /// The most growth that the container and the pins leave room for, whatever the arrangement.
    double ceiling() const { return ceiling_; }
    /// Elements for which there is no room at any size.
    const std::vector<int>& misfits() const { return misfits_; }

private:
    enum class Phase { Grow, Relax, Even, Compress, Separate, Done };

    bool maySearch() const { return problem_.effort != Effort::None && !annealing_ && plate_.size() > 1; }
    void enter(Phase phase);
    void grow();
    void relax();
    void even();
    void compress();
    void separate();
    void conclude();

    std::vector<int> stuck() const;
    void keepOrder(double pace);
    void jump();
    void pryApart(const Sweep& found, double margin);
    bool clear() const;

    Problem problem_;
    double ceiling_;
    Plate plate_;
    Relaxation relaxation_;
    Moves moves_;
    Phase phase_ = Phase::Grow;
    int steps_ = 0; ///< in this phase
    int jammedSteps_ = 0;
    bool warm_;
    double peakGrowth_ = 0;
    int annealings_ = 0;
    double annealedGrowth_ = 0;
    std::optional<Annealing> annealing_; ///< from the first compression on
    /// The best result so far, while another run tries to do better.
    std::optional<State> fallback_;
    std::vector<int> misfits_;
};

} // namespace inlay::pack
