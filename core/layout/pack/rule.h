#pragma once

#include "core/geometry/box.h"
#include "core/layout/pack/feature.h"

namespace inlay::pack {

/// The way in which a feature grows. Each is followed by its opposite.
enum class Direction { Right, Left, Down, Up, Outward, Inward, Clockwise, Anticlockwise };

constexpr bool isRadial(Direction direction) {
    return direction >= Direction::Outward;
}
constexpr bool isReversed(Direction direction) {
    return static_cast<int>(direction) % 2 == 1;
}
/// 0 for x or the radius, 1 for y or the angle.
constexpr int dimensionOf(Direction direction) {
    return static_cast<int>(direction) / 2 % 2;
}
constexpr Direction directionOf(bool radial, int dimension, bool reversed) {
    return static_cast<Direction>(4 * int{radial} + 2 * dimension + int{reversed});
}

/// One feature, laid out along one dimension.
struct Term {
    int feature = 0;
    Direction direction = Direction::Right;
    double cut = 0;              ///< the value of a cyclic feature that comes first
    std::vector<int> categories; ///< those that come first, in order

    bool sameAs(const Term& other) const { return feature == other.feature && direction == other.direction; }
};

/// The paper's layout function and feature projection. A dimension without a term goes by similarity.
struct Rule {
    std::vector<Term> terms; ///< at most two: both radial or neither, and of different dimensions
    Vec2 centre;
    /// Degrees clockwise: of the axes from the page's, or of the first ray from twelve o'clock.
    double tilt = 0;

    bool radial() const { return !terms.empty() && isRadial(terms.front().direction); }
    const Term* along(int dimension) const;
    /// Whether it puts all elements in one line: it has one term, which does not go around.
    bool linesUp() const { return terms.size() == 1 && !(radial() && along(1)); }
    /// The way from one point to another along each dimension that has a term, in the page's units.
    Vec2 wayAlong(Vec2 from, Vec2 to) const;
};

/// The inverse of the layout function: a point as x and y from the centre, or as a radius and a share of a
/// full turn.
Vec2 parametersOf(Vec2 point, bool radial, Vec2 centre, double tilt);

/// Each element's place along the term's dimension, from 0 to 1. Those without a value come last.
std::vector<double> keysOf(const Term& term, const Feature& feature);

} // namespace inlay::pack
