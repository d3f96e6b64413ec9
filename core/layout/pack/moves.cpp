#include "core/layout/pack/moves.h"

#include "core/geometry/pose.h"

namespace inlay::pack {

Moves::Moves(Plate& plate)
    : plate_(plate), dice_(plate.problem().seed), homes_(plate.state().placements), attempts_(plate.size()) {}

Moves::Moves(Plate& copy, const Moves& original, unsigned seed)
    : plate_(copy), dice_(seed), look_(original.look_), homes_(original.homes_),
      attempts_(original.attempts_) {}

/// An element may stray from its place in the order a little, and farther each time that it is stuck.
bool Moves::keepsOrder(int index, Vec2 target) const {
    constexpr double firstLeeway = 0.5; // spacings
    constexpr double leewayPerAttempt = 0.1;
    const Problem& problem = plate_.problem();
    if (const auto& cell = problem.elements[index].cell; cell && !cell->contains(target))
        return false;
    const double leeway = problem.spacing() * (firstLeeway + leewayPerAttempt * attempts_[index]);
    const auto strayOf = [&](Vec2 point) {
        return length(problem.rule.wayAlong(homes_[index].position, point));
    };
    return strayOf(target) <= std::max(leeway, strayOf(plate_[index].position()));
}

bool Moves::maySwap(int first, int second) const {
    return keepsOrder(first, plate_[second].position()) && keepsOrder(second, plate_[first].position());
}

double Moves::energyOf(int index, double margin) const {
    return plate_.squeeze(index, plate_[index], margin, look_).energy();
}

/// At the best of a few angles, if it may turn.
Placement Moves::turnedAt(int index, Vec2 position, double margin) {
    constexpr double degreesPerTry = 30;
    const Element& element = plate_.problem().elements[index];
    Trial best{{position, element.angle}, std::numeric_limits<double>::infinity()};
    const int tries = static_cast<int>(std::ceil(element.turn / degreesPerTry));
    const double phase = dice_.fraction();
    for (int i = 0; i < tries; ++i) {
        const Placement placement{position, element.angle + (2 * (i + phase) / tries - 1) * element.turn};
        const Body body = plate_.tried(index, placement);
        const double energy =
            tries == 1 ? 0 : plate_.squeeze(index, body, margin, look_, best.energy).energy();
        if (energy < best.energy)
            best = {placement, energy};
    }
    return best.placement;
}

/// Slides the element from `start` to where it is squeezed least, but gives up once it is far behind.
Moves::Trial Moves::settle(int index, Placement start, double margin, double toBeat) {
    constexpr double firstHandicap = 16;
    constexpr int mostSteps = 6;
    Trial best{start, std::numeric_limits<double>::infinity()};
    double hopeless = toBeat * firstHandicap;
    for (int step = 0; step < mostSteps && best.energy > 0; ++step, hopeless /= 2) {
        const Body body = plate_.tried(index, start);
        const double bar = std::max(toBeat, hopeless);
        // A trial that is past the bar ends here, so its exact energy does not matter.
        const double enough = best.energy > bar ? bar : std::numeric_limits<double>::infinity();
        const Squeeze squeeze = plate_.squeeze(index, body, margin, look_, enough);
        if (squeeze.energy() < best.energy)
            best = {body.placement(), squeeze.energy()};
        if (best.energy > bar)
            break;
        start = squeeze.relieved(plate_.mayTurn(index));
    }
    return best;
}

bool Moves::tryJump(int index, Vec2 target, double margin) {
    if (!keepsOrder(index, target))
        return false;
    const double before = energyOf(index, margin);
    const Trial trial = settle(index, turnedAt(index, target, margin), margin, before);
    if (trial.energy >= before)
        return false;
    plate_.place(index, trial.placement);
    return true;
}

/// The two may end up squeezed more than they were, by `allowance`.
bool Moves::trySwap(int first, int second, double margin, double allowance) {
    const Placement a = plate_[first].placement();
    const Placement b = plate_[second].placement();
    const double before = energyOf(first, margin) + energyOf(second, margin) + allowance;
    plate_.place(second, {a.position, b.angle});
    const Trial one = settle(first, turnedAt(first, b.position, margin), margin, before);
    if (one.energy < before) {
        plate_.place(first, one.placement);
        const Trial two = settle(second, turnedAt(second, a.position, margin), margin, before - one.energy);
        if (one.energy + two.energy < before) {
            plate_.place(second, two.placement);
            return true;
        }
    }
    plate_.place(first, a);
    plate_.place(second, b);
    return false;
}

std::vector<int> Moves::movableNear(Vec2 point, double distance) const {
    std::vector<int> found;
    plate_.forEachIn(Box::around(point, {2 * distance, 2 * distance}), [&](int index) {
        if (!plate_.pinned(index))
            found.push_back(index);
    });
    return found;
}

void Moves::free(int index, std::span<const Hole> holes, double margin) {
    constexpr double rangePerAttempt = 0.5; // spacings
    constexpr int holesTried = 6;
    constexpr int swapsTried = 10;
    const Vec2 here = plate_[index].position();
    const double range = plate_.problem().spacing() * (1 + rangePerAttempt * ++attempts_[index]);
    if (plate_.mayTurn(index) && tryJump(index, here, margin))
        return;
    int tried = 0;
    for (const Hole& hole : holes) {
        if (length(hole.centre - here) > range + plate_[index].radius())
            continue;
        if (tryJump(index, hole.centre, margin))
            return;
        if (++tried == holesTried)
            break;
    }
    const std::vector<int> others = movableNear(here, range);
    for (int i = 0; i < swapsTried && !others.empty(); ++i) {
        const int other = others[pick(others.size())];
        if (other != index && maySwap(index, other) && trySwap(index, other, margin, 0))
            return;
    }
}

std::vector<int> Moves::plugsFor(const Hole& hole, double spacings, std::size_t most) const {
    std::vector<int> near = movableNear(hole.centre, spacings * plate_.problem().spacing());
    std::erase_if(near, [&](int index) { return !keepsOrder(index, hole.centre); });
    std::ranges::stable_sort(near, {}, [this](int index) { return plate_[index].radius(); });
    near.resize(std::min(most, near.size()));
    return near;
}

void Moves::plug(const Hole& hole, double margin) {
    constexpr std::size_t mostTried = 3;
    constexpr double largest = 1.3; // of the hole's radius
    for (const double spacings : {1.5, 5.0}) {
        for (const int index : plugsFor(hole, spacings, mostTried)) {
            if (plate_[index].radius() < largest * hole.radius && tryJump(index, hole.centre, margin))
                return;
        }
    }
}

void Moves::plug(const Hole& hole, double margin, double leastGap) {
    constexpr double spacings = 4;
    constexpr std::size_t mostTried = 12;
    // A fresh hole may be wider than this one, since its neighbours have yet to close in.
    constexpr double widestLeft = 1.25;
    constexpr double anySqueeze = std::numeric_limits<double>::infinity();
    std::optional<std::pair<int, Placement>> best;
    double leastLeft = widestLeft * hole.radius;
    for (const int index : plugsFor(hole, spacings, mostTried)) {
        const Placement before = plate_[index].placement();
        const Placement tried =
            settle(index, turnedAt(index, hole.centre, margin), margin, anySqueeze).placement;
        plate_.place(index, tried);
        if (energyOf(index, leastGap) == 0) {
            const double left =
                std::max(plate_.holeFrom(before.position).radius, plate_.holeFrom(hole.centre).radius);
            if (left < leastLeft) {
                leastLeft = left;
                best = {index, tried};
            }
        }
        plate_.place(index, before);
    }
    if (best)
        plate_.place(best->first, best->second);
}

void Moves::narrow(const Hole& hole, double widest) {
    constexpr double share = 0.3;
    constexpr double rimShare = 1.1; // of the hole's radius
    const auto [centre, radius] = plate_.holeFrom(hole.centre);
    if (radius <= widest)
        return;
    for (const int index : movableNear(centre, rimShare * radius)) {
        const Body& body = plate_[index];
        if (body.distanceTo(centre) <= rimShare * radius)
            plate_.place(index, {body.position() + body.outwardAt(centre) * (share * (radius - widest)),
                                 body.placement().angle});
    }
}

void Moves::sort(int index, double margin) {
    constexpr double farthest = 2.5; // spacings
    constexpr double sizePenalty = 4;
    constexpr double allowancePerGain = 10;
    const Problem& problem = plate_.problem();
    const double spacing = problem.spacing();
    const Body& body = plate_[index];
    int partner = -1;
    double bestGain = 0;
    for (const int other : movableNear(body.position(), farthest * spacing)) {
        const Vec2 ranks = problem.elements[other].rank - problem.elements[index].rank;
        const double unlikeness = std::abs(std::log(plate_[other].area() / body.area()));
        const double gain = -dot(ranks, problem.rule.wayAlong(body.position(), plate_[other].position())) *
                            dice_.fraction() / (1 + sizePenalty * unlikeness);
        if (gain > bestGain) {
            bestGain = gain;
            partner = other;
        }
    }
    if (partner >= 0 && trySwap(index, partner, margin, allowancePerGain * bestGain * spacing)) {
        homes_[index] = plate_[index].placement();
        homes_[partner] = plate_[partner].placement();
    }
}

void Moves::tuck(int index, double gap) {
    const Body& body = plate_[index];
    double nearest = gap + plate_.problem().spacing() / 2;
    Vec2 away;
    plate_.forEachIn(body.bounds().grown(nearest), [&](int other) {
        if (other == index)
            return;
        Squeeze pair(body, nearest, Look::Rough);
        pair.addNeighbour(plate_[other]);
        if (pair.leastGap() < nearest) {
            nearest = pair.leastGap();
            away = pair.relieved(false).position - body.position();
        }
    });
    if (nearest > gap && length(away) > 0)
        plate_.place(index,
                     {body.position() - away * ((nearest - gap) / 2 / length(away)), body.placement().angle});
}

bool Moves::unhook(int index, double margin, double impatience) {
    constexpr double farthest = 0.6; // of its radius
    if (plate_.pinned(index))
        return false;
    Placement start = plate_[index].placement();
    const double stride = std::lerp(farthest / 4, farthest, dice_.fraction()) * plate_[index].radius();
    start.position += rotated({stride, 0}, 360 * dice_.fraction());
    const double toBeat = (1 + impatience) * energyOf(index, margin);
    const Trial trial = settle(index, start, margin, toBeat);
    // Back where it was is no escape.
    if (trial.energy >= toBeat || length(trial.placement.position - plate_[index].position()) < stride / 2)
        return false;
    plate_.place(index, trial.placement);
    return true;
}

void Moves::shake(int index, std::span<const int> partners, double margin, double heat, double impatience) {
    constexpr double turnShare = 0.3;
    if (plate_.pinned(index))
        return;
    const Body& body = plate_[index];
    if (plate_.mayTurn(index) && dice_.fraction() < turnShare) {
        tryJump(index, body.position(), margin);
        return;
    }
    // Of a few candidates, the one that is most alike in width and height has the best chance to fit.
    constexpr int candidates = 12;
    const Problem& problem = plate_.problem();
    const bool ordered = !problem.rule.terms.empty() || problem.hasClusters();
    const std::vector<int> near =
        ordered ? movableNear(body.position(), 1.5 * problem.spacing()) : std::vector<int>();
    const auto unlikeness = [&](int other) {
        const Body& rival = plate_[other];
        const double area = std::abs(std::log(rival.area() / body.area()));
        const Size a = rival.shape().bounds().size() * rival.scale();
        const Size b = body.shape().bounds().size() * body.scale();
        return area + (plate_.mayTurn(index) ? std::abs(std::log(rival.radius() / body.radius()))
                                             : std::abs(std::log(a.w / b.w)) + std::abs(std::log(a.h / b.h)));
    };
    int partner = -1;
    for (int i = 0; i < (ordered ? 2 : candidates); ++i) {
        const int other = ordered ? near[pick(near.size())] : partners[pick(partners.size())];
        if (other != index && !plate_.pinned(other) && std::ranges::binary_search(partners, other) &&
            (partner < 0 || unlikeness(other) < unlikeness(partner)))
            partner = other;
    }
    if (partner < 0 || !maySwap(index, partner))
        return;
    const double usualCost = heat + impatience * energyOf(index, margin);
    trySwap(index, partner, margin, -usualCost * std::log(1 - dice_.fraction()));
}

} // namespace inlay::pack
