#pragma once

#include "core/layout/pack/moves.h"

namespace inlay::pack {

/// The search for a denser plate. The elements are held too large, so that they press on each other, and
/// whatever jump eases that is taken. The pressure is then let off slowly.
class Annealing {
public:
    /// `plate` and `moves` must outlive it. The plate's growth stays between `least` and `most`.
    Annealing(Plate& plate, Moves& moves, double least, double most);

    void step();
    /// A little overlap is then left for the solver to take out.
    bool finished() const;
    /// Steps times elements.
    int work() const { return stepsInAll_ * plate_.size(); }

private:
    /// Returns the energies, by element.
    std::vector<double> shakePart(Plate& plate, std::span<const int> part, unsigned seed, double heat,
                                  Look look) const;
    void weigh(std::vector<double> energies);
    /// The root of the typical energy, in spacings.
    double depth() const;

    Plate& plate_;
    Moves& moves_;
    Dice dice_;
    double leastGrowth_;
    double mostGrowth_;
    int stepsInAll_;
    int steps_ = 0;
    std::vector<double> energies_;
    /// Grows while an element is squeezed far more than the others, as when two are hooked into each other.
    /// It then takes ever worse swaps to get away.
    std::vector<double> impatience_;
    double typicalEnergy_ = 0;
};

} // namespace inlay::pack
