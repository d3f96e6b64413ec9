#pragma once

#include "core/layout/pack/relaxation.h"

#include <random>

namespace inlay::pack {

/// Jumps that sliding cannot make: to a hole, to another element's place, or to another angle. Each is kept
/// only if the elements that jump are then squeezed less, within `margin`.
class Moves {
public:
    /// `plate` must outlive it.
    explicit Moves(Plate& plate);

    /// Where the element started, or was last sorted to.
    Vec2 homeOf(int index) const { return homes_[index].position; }

    /// Looks for a better place for an element that is stuck, and farther each time that it is asked.
    void free(int index, std::span<const Hole> holes, double margin);
    /// Moves a small element from nearby into a hole that is wider than the one it leaves.
    void plug(const Hole& hole, double margin);
    /// Swaps an element with one nearby that lies on the wrong side of it in the order, even at some squeeze.
    void sort(int index, double margin);
    /// Slides an element that lies alone in a hole toward its nearest neighbour, if that is beyond `gap`.
    void tuck(int index, double gap);
    /// Tries one jump at random, of those that help a dense plate. A swap may cost about `heat`.
    void shake(double margin, double heat);

private:
    struct Trial {
        Placement placement;
        double energy;
    };

    bool keepsOrder(int index, Vec2 target) const;
    bool maySwap(int first, int second) const;
    double energyOf(int index, double margin) const;
    Trial settle(int index, Placement start, double margin, double toBeat);
    bool tryJump(int index, Vec2 target, double margin);
    bool trySwap(int first, int second, double margin, double allowance);
    std::vector<int> movableNear(Vec2 point, double distance) const;
    Placement turnedAt(int index, Vec2 position, double margin);
    /// From 0 up to 1, the same with every standard library.
    double uniform() { return random_() / (std::mt19937::max() + 1.0); }
    int pick(std::size_t count) { return static_cast<int>(uniform() * count); }

    Plate& plate_;
    std::mt19937 random_;
    std::vector<Placement> homes_;
    std::vector<int> attempts_;
};

} // namespace inlay::pack
