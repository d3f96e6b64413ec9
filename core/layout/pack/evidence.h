#pragma once

#include "core/layout/pack/rule.h"

// How well one feature explains where the pins lie along one dimension. Evidence is a Bayes factor: how many
// times likelier those places are under the term than if the pins were dropped anywhere. That is one measure
// for lengths, radii and angles, and it charges a term for each parameter that it fits.

namespace inlay::pack {

struct Pin {
    int element;
    Vec2 position;
};

/// The pins along one dimension of a layout function.
struct Dimension {
    bool radial = false;
    int index = 0;
    /// From about 0 to 1 across the container, or once around.
    std::vector<double> places;
    /// Of an angle: how many times less sure it is than a length, which grows toward the centre.
    std::vector<double> blur;
    /// The log of the density of those places, were they chance.
    double logChance = 0;
    /// The pins by rising place. A radius counts as a share of the way to the container's side.
    std::vector<int> order;

    Dimension(const Rule& frame, bool radial, int index, std::span<const Pin> pins, const Box& box);

    bool goesAround() const { return radial && index == 1; }
    Direction direction(bool reversed) const {
        return directionOf(radial ? Course::Radial : Course::Straight, index, reversed);
    }
};

/// A feature's values on the pins, from 0 to 1 over all elements.
struct PinnedFeature {
    int index;
    Feature::Kind kind;
    /// People go by a value or by its rank. Empty if a pin has no value, or all have the same.
    std::vector<std::vector<double>> scales;
    int categories = 0;
    /// The evidence in which elements were pinned at all: people show an order by its extremes, and a hue
    /// by things of one plain colour.
    double choice = 1;
    /// What to divide its evidence by, since plain things also get picked to show something else.
    double appealAnyway = 1;

    PinnedFeature(const Feature& feature, int index, std::span<const Pin> pins);
};

struct Explanation {
    Term term;
    double evidence = 0;
    double tilt = 0; ///< where an order around the centre begins
};

/// From this many pins on, one may be out of place.
inline constexpr std::size_t fewestToForgiveOne = 5;

/// That the places lie on a line from one side of the container at value 0 to the other at value 1.
double lineEvidence(const Dimension& dimension, std::span<const double> values, bool reversed);

/// The pins' places are read to scale.
Explanation explainToScale(const Dimension& dimension, const PinnedFeature& feature, bool reversed);

} // namespace inlay::pack
