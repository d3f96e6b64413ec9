#pragma once

#include "core/layout/content/problem.h"

namespace inlay::content {

/// A demand on one step: `second` must move at least `least` farther along `normal` than `first` does.
struct Constraint {
    int first;
    int second;
    Vec2 normal;
    double least;
    std::optional<Vec2> touch; ///< where the inks meet, if that is the reason
    double push = 0;           ///< what it took to hold
};

/// Keeps elements that were in line in the grid on their sides of each other, and the header and the footer
/// at their ends.
class Ordering {
public:
    explicit Ordering(const Problem& problem);

    void constrain(std::span<const Vec2> offsets, double stride, std::vector<Constraint>& constraints) const;

private:
    struct Rule {
        int first;
        int second;
        Vec2 axis;
        double least; ///< between their offsets
    };
    std::vector<Rule> rules_;
};

/// The pairs of elements, anchored ones aside, whose boxes are within their margin plus `range`.
std::vector<std::pair<int, int>> nearPairs(const Problem& problem, std::span<const Vec2> offsets,
                                           double range);

/// What keeps the margins through a step in which no element moves farther than `stride`. It covers all ink
/// that such a step could reach, so nothing tunnels.
std::vector<Constraint> marginConstraints(const Problem& problem, std::span<const Vec2> offsets,
                                          double stride);

} // namespace inlay::content
