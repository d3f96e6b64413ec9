#pragma once

#include "core/geometry/box.h"
#include "core/layout/pack/feature.h"

namespace inlay::pack {

/// The way in which a feature grows. Each is followed by its opposite, but for the last, which has none.
enum class Direction {
    Right,
    Left,
    Down,
    Up,
    Outward,
    Inward,
    Clockwise,
    Anticlockwise,
    ToSides,
    FromSides,
    ToTopAndBottom,
    FromTopAndBottom,
    Clusters
};

/// What the directions have in common, four by four.
enum class Course { Straight, Radial, Mirrored, Clusters };

constexpr Course courseOf(Direction direction) {
    return static_cast<Course>(static_cast<int>(direction) / 4);
}
constexpr bool isRadial(Direction direction) {
    return courseOf(direction) == Course::Radial;
}
constexpr bool isReversed(Direction direction) {
    return static_cast<int>(direction) % 2 == 1;
}
/// 0 for x or the radius, 1 for y or the angle, and 2 for clusters, which lie along neither.
constexpr int dimensionOf(Direction direction) {
    return direction == Direction::Clusters ? 2 : static_cast<int>(direction) / 2 % 2;
}
constexpr Direction directionOf(Course course, int dimension, bool reversed) {
    return static_cast<Direction>(4 * static_cast<int>(course) + 2 * dimension + int{reversed});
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
    /// At most two, both radial or neither. On one dimension, the second orders what is equal in the first.
    std::vector<Term> terms;
    Vec2 centre;
    /// Degrees clockwise: of the axes from the page's, or of the first ray from twelve o'clock.
    double tilt = 0;

    bool radial() const { return !terms.empty() && isRadial(terms.front().direction); }
    /// The first term on that dimension.
    const Term* along(int dimension) const;
    bool hasOneDimension() const { return (along(0) != nullptr) != (along(1) != nullptr); }
    /// Whether it puts all elements in one line: it has one dimension, which does not go around.
    bool linesUp() const { return hasOneDimension() && !(radial() && along(1)); }
    /// The way from one point to another along each dimension that has a term, in the page's units.
    Vec2 wayAlong(Vec2 from, Vec2 to) const;
};

/// The inverse of the layout function: a point as x and y from the centre, or as a radius and a share of a
/// full turn.
Vec2 parametersOf(Vec2 point, bool radial, Vec2 centre, double tilt);

/// Each element's turn in the term's order, from 0 to 1. Those without a value come last.
std::vector<double> keysOf(const Term& term, const Feature& feature);

/// Each element's place along a dimension that the rule has a term for, from 0 to 1.
std::vector<double> placesAlong(const Rule& rule, int dimension, std::span<const Feature> features);

} // namespace inlay::pack
