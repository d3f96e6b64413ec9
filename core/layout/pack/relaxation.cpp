#include "core/layout/pack/relaxation.h"

#include "core/geometry/pose.h"
#include "core/layout/pack/statistics.h"
#include "core/layout/pack/tuning.h"

#include <numbers>

namespace inlay::pack {

Relaxation::Relaxation(Plate& plate)
    : plate_(plate), voronoi_(plate), velocities_(plate.size()), gaps_(plate.size()),
      typicalGap_(plate.problem().gap + plate.problem().spacing() / 10) {}

void Relaxation::step(double pace) {
    const double pitch = voronoi_.grid().pitch;
    borders_ =
        voronoi_.borders(std::max(1.0, tuning::softnessShare * (typicalGap_ - plate_.problem().gap) / pitch));
    std::vector<double> radii;
    for (const Border& border : borders_)
        radii.push_back(border.holeRadius * pitch);
    typicalHole_ = quantile(std::move(radii), 0.5);
    for (int i = 0; i < plate_.size(); ++i) {
        gaps_[i] = borders_[i].length > 0 ? borders_[i].leastGap * pitch : -plate_[i].radius();
        if (!plate_.pinned(i))
            move(i, pace);
    }
    typicalGap_ = std::max(plate_.problem().gap, quantile(gaps_, 0.5));
}

void Relaxation::tether(int index, Vec2 place) {
    const double farthest = tuning::farthestTetherShare * plate_.problem().spacing();
    const Vec2 way = place - plate_[index].position();
    velocities_[index].position += way * (tuning::tetherShare * farthest / std::max(farthest, length(way)));
}

void Relaxation::straighten(double pace) {
    const Problem& problem = plate_.problem();
    const Rule& rule = problem.rule;
    const Vec2 axis = rule.along(0) ? Vec2{1, 0} : Vec2{0, 1};
    std::vector<double> places;
    std::vector<int> members;
    for (int i = 0; i < plate_.size(); ++i) {
        if (plate_.pinned(i))
            continue;
        members.push_back(i);
        places.push_back(
            dot(axis, parametersOf(plate_[i].position(), rule.radial(), rule.centre, rule.tilt)));
    }
    const std::vector<int> byPlace = orderedBy(members.size(), [&](int i) { return places[i]; });
    const std::vector<int> byRank = orderedBy(members.size(), [&](int i) {
        return std::pair(dot(axis, problem.elements[members[i]].rank), places[i]);
    });
    const double farthest = tuning::farthestStraighteningShare * problem.spacing();
    for (std::size_t turn = 0; turn < members.size(); ++turn) {
        const int i = byRank[turn];
        const double way = std::clamp(places[byPlace[turn]] - places[i], -farthest, farthest);
        const Vec2 onward =
            rule.radial() ? (plate_[members[i]].position() - rule.centre) / std::max(places[i], farthest)
                          : rotated(axis, rule.tilt);
        velocities_[members[i]].position += onward * (way * tuning::straighteningShare * pace);
    }
}

void Relaxation::move(int index, double pace) {
    const Border& border = borders_[index];
    const Body& body = plate_[index];
    const Container& container = plate_.problem().container;
    const double pitch = voronoi_.grid().pitch;
    const double limit = tuning::longestStep * plate_.problem().spacing() * pace;

    Placement& velocity = velocities_[index];
    Vec2 shift = velocity.position * tuning::momentum;
    double arc = velocity.angle * tuning::momentum;
    if (border.length > 0) {
        const double yield = tuning::pushShare * pitch / border.stiffness;
        shift += Vec2{border.pushX, border.pushY} * yield;
        shift += Vec2{border.pullX, border.pullY} * (tuning::pullShare * pitch / border.length);
        const Hole hole = holeBeside(index);
        if (const Vec2 way = hole.centre - body.position(); hole.radius > typicalHole_ && length(way) > 0)
            shift += way * (tuning::holePullShare * (hole.radius - typicalHole_) / length(way));
        arc += border.torque * yield * pitch / body.radius();
    } else if (container.clearance(body.position()) < 0) {
        shift += container.inward(body.position()) * limit;
    }
    if (length(shift) > limit)
        shift = shift * (limit / length(shift));
    arc = plate_.mayTurn(index) ? std::clamp(arc, -limit / 2, limit / 2) : 0;
    velocity = {shift, arc};
    plate_.place(index, {body.position() + shift,
                         body.placement().angle + arc / body.radius() * 180 / std::numbers::pi});
}

/// What the other bodies leave of the one in a body's own outline, where no border runs to tell of it.
Hole Relaxation::pocketOf(int index) const {
    const Hole& own = plate_.problem().elements[index].pocket;
    const Vec2 centre = plate_[index].toPage(own.centre);
    return {centre, plate_.clearance(centre, own.radius * plate_[index].scale())};
}

Hole Relaxation::holeBeside(int index) const {
    const Border& border = borders_[index];
    const Grid& grid = voronoi_.grid();
    return {grid.toPage(border.holeX, border.holeY), border.holeRadius * grid.pitch};
}

std::vector<Hole> Relaxation::holes() const {
    std::vector<Hole> found;
    for (int i = 0; i < plate_.size(); ++i) {
        const Hole beside = holeBeside(i);
        const Hole pocket = pocketOf(i);
        found.push_back(pocket.radius > beside.radius ? pocket : beside);
    }
    std::ranges::stable_sort(found, std::greater(), &Hole::radius);
    std::vector<Hole> holes;
    for (const Hole& hole : found) {
        // The cells around a hole each report it, one soon after the other.
        constexpr std::size_t lookBack = 64;
        const auto same = [&](const Hole& other) {
            return length(other.centre - hole.centre) < other.radius;
        };
        if (hole.radius > 0 &&
            std::ranges::none_of(std::span(holes).last(std::min(lookBack, holes.size())), same))
            holes.push_back(hole);
    }
    return holes;
}

} // namespace inlay::pack
