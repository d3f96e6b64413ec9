#pragma once

#include "core/layout/dice.h"
#include "core/layout/pack/relaxation.h"

namespace inlay::pack {

/// Jumps that sliding cannot make: to a hole, to another element's place, or to another angle. Each is kept
/// only if the elements that jump are then squeezed less, within `margin`.
class Moves {
public:
    /// `plate` must outlive it.
    explicit Moves(Plate& plate);
    /// The same for a copy of the plate, with choices of its own.
    Moves(Plate& copy, const Moves& original, unsigned seed);

    /// Where the element started, or was last sorted to.
    Vec2 homeOf(int index) const { return homes_[index].position; }

    /// Looks for a better place for an element that is stuck, and farther each time that it is asked.
    void free(int index, std::span<const Hole> holes, double margin);
    /// Moves a small element from nearby into a hole that is wider than the one it leaves.
    void plug(const Hole& hole, double margin);
    /// For a hole that relaxing does not close: moves in the element that leaves the least hole behind,
    /// however it is then squeezed, as long as it keeps `leastGap`.
    void plug(const Hole& hole, double margin, double leastGap);
    /// Slides the elements around a hole toward its middle, if it is wider than `widest`.
    void narrow(const Hole& hole, double widest);
    /// Swaps an element with one nearby that lies on the wrong side of it in the order, even at some squeeze.
    void sort(int index, double margin);
    /// Slides an element that lies alone in a hole toward its nearest neighbour, if that is beyond `gap`.
    void tuck(int index, double gap);
    /// Tries a short hop, which frees thin parts that cross where sliding cannot. It may cost `impatience`
    /// times the element's energy.
    bool unhook(int index, double margin, double impatience);
    /// Tries one jump at random, of those that help a dense plate. A swap may cost about `heat`, and
    /// `impatience` times the element's own energy. It is with one of the `partners`, which are sorted.
    void shake(int index, std::span<const int> partners, double margin, double heat, double impatience);

    /// How closely a place is judged; roughly at first.
    void setLook(Look look) { look_ = look; }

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
    /// The smallest few of those near a hole that may go there.
    std::vector<int> plugsFor(const Hole& hole, double spacings, std::size_t most) const;
    Placement turnedAt(int index, Vec2 position, double margin);
    int pick(std::size_t count) { return dice_.below(static_cast<int>(count)); }

    Plate& plate_;
    Dice dice_;
    Look look_ = Look::Rough;
    std::vector<Placement> homes_;
    std::vector<int> attempts_;
};

} // namespace inlay::pack
