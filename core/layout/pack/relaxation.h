#pragma once

#include "core/layout/pack/voronoi.h"

namespace inlay::pack {

/// Evens the gaps between outlines, by moving each body within its Voronoi cell.
class Relaxation {
public:
    /// `plate` must outlive it.
    explicit Relaxation(Plate& plate);

    /// `pace` runs from 1 down to 0, at which nothing moves.
    void step(double pace);
    /// Draws a body a little toward that place.
    void tether(int index, Vec2 place);
    /// Draws each free body a little toward where it would lie if the rule's order were exact.
    void straighten(double pace);

    // All of these are as the last step found them.
    /// Each element's narrowest gap. One that is buried under others has a negative one.
    const std::vector<double>& gaps() const { return gaps_; }
    double typicalGap() const { return typicalGap_; }
    /// The widest first.
    std::vector<Hole> holes() const;

private:
    void move(int index, double pace);
    Hole holeBeside(int index) const;
    Hole pocketOf(int index) const;

    Plate& plate_;
    Voronoi voronoi_;
    std::vector<Border> borders_;
    std::vector<Placement> velocities_;
    std::vector<double> gaps_;
    double typicalGap_;
    double typicalHole_ = 0;
};

} // namespace inlay::pack
