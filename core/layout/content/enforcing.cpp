#include "core/layout/content/enforcing.h"

#include <utility>

namespace inlay::content {
namespace {

/// The move of one element, or of all in a tie, along one axis.
struct Freedom {
    double move = 0;
    double yield = 0; ///< one over its mass, or zero if it cannot move
    Interval room;
    double wallPush = 0;
};

class Freedoms {
public:
    Freedoms(const Problem& problem, std::span<const Vec2> offsets, std::span<const double> masses,
             std::span<const Vec2> moves, Ties ties) {
        for (std::size_t i = 0; i < moves.size(); ++i) {
            const Element& element = problem.elements[i];
            const Box room = offsetsWithin(element, problem.area).translated(-offsets[i]);
            for (const Axis axis : axes) {
                indices_.push_back(all.size());
                all.push_back(element.free()
                                  ? Freedom{along(moves[i], axis), 1 / masses[i], intervalOf(room, axis)}
                                  : Freedom{});
            }
        }
        for (const Tie& tie : ties == Ties::Kept ? std::span(problem.ties) : std::span<const Tie>())
            merge(tie);
    }

    Freedom& of(int element, Axis axis) { return all[indices_[2 * element + axis]]; }

    std::vector<Freedom> all;

private:
    void merge(const Tie& tie) {
        Freedom merged{.room = of(tie.elements.front(), tie.axis).room};
        double mass = 0;
        for (const int element : tie.elements) {
            const Freedom own = std::exchange(of(element, tie.axis), {});
            mass += 1 / own.yield;
            merged.move += own.move / own.yield;
            merged.room = {std::max(merged.room.from, own.room.from), std::min(merged.room.to, own.room.to)};
            indices_[2 * element + tie.axis] = all.size();
        }
        merged.move /= mass;
        merged.yield = 1 / mass;
        if (merged.room.length() < 0)
            merged.room = {merged.room.middle(), merged.room.middle()};
        all.push_back(tie.held ? Freedom{} : merged);
    }

    std::vector<std::size_t> indices_; ///< by element and axis
};

/// A constraint with its elements' freedoms looked up, by axis.
struct Bound {
    Constraint* constraint;
    std::array<Freedom*, 2> first;
    std::array<Freedom*, 2> second;
    double yield;
};

std::vector<Bound> boundsOf(std::span<Constraint> constraints, Freedoms& freedoms) {
    // Ties can leave a contact only a sideways way out, which would take an enormous move.
    constexpr double leastYield = 1e-4;
    std::vector<Bound> bounds;
    bounds.reserve(constraints.size());
    for (Constraint& c : constraints) {
        Bound bound{&c, {}, {}, 0};
        for (const Axis axis : axes) {
            const Freedom* first = bound.first[axis] = &freedoms.of(c.first, axis);
            const Freedom* second = bound.second[axis] = &freedoms.of(c.second, axis);
            bound.yield +=
                first == second ? 0 : (first->yield + second->yield) * std::pow(along(c.normal, axis), 2);
        }
        if (bound.yield >= leastYield)
            bounds.push_back(bound);
    }
    return bounds;
}

/// These return the size of the change.
double meet(const Bound& bound) {
    const auto& [constraint, first, second, yield] = bound;
    Constraint& c = *constraint;
    const double shortfall = c.least - dot(c.normal, {second[Across]->move - first[Across]->move,
                                                      second[Down]->move - first[Down]->move});
    if (shortfall <= 0 && c.push == 0)
        return 0;
    const double change = std::max(-c.push, shortfall / yield);
    c.push += change;
    for (const Axis axis : axes) {
        first[axis]->move -= along(c.normal, axis) * change * first[axis]->yield;
        second[axis]->move += along(c.normal, axis) * change * second[axis]->yield;
    }
    return std::abs(change);
}

double meet(const EvenSpacing& row, std::span<const Vec2> offsets, Freedoms& freedoms) {
    constexpr std::array factors{1.0, -2.0, 1.0};
    double error = 0;
    double yield = 0;
    for (std::size_t k = 0; k < row.size(); ++k) {
        const Freedom& own = freedoms.of(row[k], Across);
        error += factors[k] * (offsets[row[k]].x + own.move);
        for (std::size_t other = 0; other < row.size(); ++other)
            yield += &own == &freedoms.of(row[other], Across) ? factors[k] * factors[other] * own.yield : 0;
    }
    if (yield <= std::numeric_limits<float>::epsilon())
        return 0;
    for (std::size_t k = 0; k < row.size(); ++k) {
        Freedom& own = freedoms.of(row[k], Across);
        own.move -= factors[k] * own.yield * error / yield;
    }
    return std::abs(error);
}

double meetWalls(Freedom& freedom) {
    const double unwalled = freedom.move - freedom.wallPush;
    const double walled = std::clamp(unwalled, freedom.room.from, freedom.room.to);
    freedom.wallPush = walled - unwalled;
    return std::abs(walled - std::exchange(freedom.move, walled));
}

} // namespace

// Hildreth's method. Pushes add up and may be taken back, so it converges on the one nearest solution,
// whatever the order of the constraints; that is what keeps a symmetric layout symmetric.
void enforce(std::span<Constraint> constraints, const Problem& problem, std::span<const Vec2> offsets,
             std::span<const double> masses, std::span<Vec2> moves, Ties ties) {
    constexpr int mostSweeps = 60;
    constexpr double precision = 0.003;
    Freedoms freedoms(problem, offsets, masses, moves, ties);
    const std::vector<Bound> bounds = boundsOf(constraints, freedoms);
    for (int sweep = 0; sweep < mostSweeps; ++sweep) {
        double largest = 0;
        for (const EvenSpacing& row :
             ties == Ties::Kept ? std::span(problem.spacings) : std::span<const EvenSpacing>())
            largest = std::max(largest, meet(row, offsets, freedoms));
        for (const Bound& bound : bounds)
            largest = std::max(largest, meet(bound));
        for (Freedom& freedom : freedoms.all)
            largest = std::max(largest, meetWalls(freedom));
        if (largest < precision)
            break;
    }
    for (int i = 0; i < std::ssize(moves); ++i)
        moves[i] = {freedoms.of(i, Across).move, freedoms.of(i, Down).move};
}

} // namespace inlay::content
