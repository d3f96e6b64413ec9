#pragma once

#include "core/layout/pack/body.h"

#include <array>

namespace inlay::pack {

/// A wall counts as a neighbour that is this many times as far away, so elements sit closer to it.
inline constexpr double wallCloseness = 1.5;

/// A rough look tries a few points of each outline. An exact one never finds a gap wider than it is.
enum class Look { Rough, Exact };

/// How hard a body is pressed by whatever lies within a margin of it. Each outline is looked up in the other
/// one's distance field, and each short run of it that comes too near is one spring.
class Squeeze {
public:
    Squeeze(const Body& body, double margin, Look look) : body_(body), margin_(margin), look_(look) {
        leastGap_ = margin;
    }

    void addNeighbour(const Body& other);
    /// Touching a wall counts as `gap`, the least that is allowed between elements.
    void addWalls(const Container& container, double gap);

    /// The sum of the springs' squared compressions.
    double energy() const { return energy_; }
    /// At most the margin.
    double leastGap() const { return leastGap_; }
    /// Where the springs would come to rest, by one damped Gauss-Newton step.
    Placement relieved(bool mayTurn) const;

private:
    /// Moving the body by `slope` widens the gap at `point` by the square of its length.
    void addSpring(double gap, Vec2 slope, Vec2 point);

    const Body& body_;
    double margin_;
    Look look_;
    double leastGap_;
    double energy_ = 0;
    double springs_ = 0;
    std::array<double, 3> force_{};     ///< x, y, turn
    std::array<double, 6> stiffness_{}; ///< xx, xy, yy, xt, yt, tt
};

} // namespace inlay::pack
