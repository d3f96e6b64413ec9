#include "core/layout/content/solver.h"

#include "core/layout/content/enforcing.h"
#include "core/layout/content/free_space.h"
#include "core/layout/content/lines.h"
#include "core/layout/content/tuning.h"

namespace inlay::content {
namespace {

/// Fast enough to cross the area in two seconds, unless the elements are small.
double springSpeed(const Problem& problem) {
    std::vector<double> sizes{length({problem.area.w, problem.area.h})};
    for (const Element& element : problem.elements)
        sizes.push_back(length({element.ink->bounds().w, element.ink->bounds().h}));
    const double diagonal = sizes.front();
    std::ranges::sort(sizes);
    return std::max(1.0, std::min(diagonal / 140, sizes[sizes.size() / 2] / 6));
}

State firstState(const Problem& problem, std::optional<State> start) {
    const bool warm = start.has_value();
    State state = std::move(start).value_or(State{std::vector<Vec2>(problem.elements.size()), {}});
    for (std::size_t i = 0; i < state.offsets.size(); ++i)
        state.offsets[i] =
            problem.elements[i].fixed.value_or(warm ? state.offsets[i] : problem.elements[i].home);
    restoreTies(problem, state.offsets);
    return state;
}

double longest(std::span<const Vec2> moves) {
    double most = 0;
    for (const Vec2 move : moves)
        most = std::max(most, length(move));
    return most;
}

/// A move that eases out and arrives.
Vec2 towards(Vec2 remaining, double speed) {
    const double distance = length(remaining);
    return capped(remaining, std::min(speed, std::max(speed / 20, distance * tuning::easePerStep)));
}

/// For each free element that touches nothing, the move that brings it to its margin from the nearest ink in
/// range.
std::vector<Vec2> dockingMoves(const Problem& problem, std::span<const Vec2> offsets, double range) {
    constexpr double touching = 1;
    std::vector<Vec2> moves(offsets.size());
    std::vector<double> slacks(offsets.size(), range);
    for (const auto& [a, b] : nearPairs(problem, offsets, range)) {
        const Placed first = problem.elements[a].at(offsets[a]);
        const Placed second = problem.elements[b].at(offsets[b]);
        // A unit's own parts touch from the start, and must not keep it from docking.
        if (problem.elements[a].unit >= 0 && problem.elements[a].unit == problem.elements[b].unit)
            continue;
        const double margin = restingGapBetween(problem.elements[a], problem.elements[b]);
        const double known = margin + std::max(slacks[a], slacks[b]);
        const double gap = gapBetween(first, second, known, margin + touching);
        if (gap >= known)
            continue;
        Vec2 closing;
        if (gap > margin + touching)
            closing = std::ranges::min(contactsBetween(first, second, known), {}, &Contact::gap).normal *
                      (gap - margin);
        for (const auto& [i, move] : {std::pair(a, closing), std::pair(b, -closing)}) {
            if (gap - margin < slacks[i]) {
                slacks[i] = gap - margin;
                moves[i] = problem.elements[i].free() && !problem.elements[i].asleep ? move : Vec2{};
            }
        }
    }
    return moves;
}

} // namespace

Solver::Solver(Problem problem, std::optional<State> start)
    : problem_(std::move(problem)), graph_(graphOf(problem_)), attraction_(problem_, graph_),
      ordering_(problem_), warm_(start.has_value()), state_(firstState(problem_, std::move(start))),
      symmetry_(problem_, state_.offsets), speed_(springSpeed(problem_)),
      stride_(speed_ * tuning::escapeSpeedUp), goals_(state_.offsets) {}

void Solver::step() {
    ++phaseSteps_;
    switch (phase_) {
    case Phase::Closing:
        return close();
    case Phase::Docking:
        return dock();
    case Phase::Clearing:
        return clear();
    case Phase::Gliding:
        return glide();
    case Phase::Settled:
        return;
    }
}

void Solver::enter(Phase phase) {
    phase_ = phase;
    phaseSteps_ = 0;
}

void Solver::close() {
    // A warm start puts up with more creep, so that an edit does not set the rest sliding again.
    const double calmShare = warm_ ? 0.09 : 0.03;
    if (calmSteps_ >= tuning::calmStepsToEnd || phaseSteps_ > tuning::mostFullStrengthSteps)
        strength_ *= tuning::fadePerStep;
    // A warm start goes on with a motion that may be under way, as in a drag.
    const double easeIn = warm_ ? 1 : std::min(1.0, static_cast<double>(phaseSteps_) / tuning::easeInSteps);

    const Vec2 centring = centringMove() * (strength_ * easeIn);
    std::vector<Vec2> moves = attraction_.pulls(state_, speed_);
    for (std::size_t i = 0; i < moves.size(); ++i)
        moves[i] = problem_.elements[i].asleep ? Vec2{} : moves[i] * (strength_ * easeIn) + centring;
    state_.hubShift += centring;
    const double moved = advance(std::move(moves));
    followAnchors();

    if (calmSteps_ < tuning::calmStepsToEnd)
        calmSteps_ = moved < speed_ * calmShare * easeIn ? calmSteps_ + 1 : 0;
    if (strength_ < tuning::fadedStrength)
        enter(Phase::Docking);
}

void Solver::dock() {
    std::vector<Vec2> moves = dockingMoves(problem_, state_.offsets, speed_ * tuning::dockingRangeInSteps);
    for (Vec2& move : moves)
        move = towards(move, speed_ / 2);
    const bool docked = longest(moves) == 0;
    advance(std::move(moves));
    if (docked || phaseSteps_ >= tuning::mostDockingSteps)
        enter(Phase::Clearing);
}

void Solver::clear() {
    if (phaseSteps_ <= tuning::mostClearingSteps && !marginsHold(problem_, state_.offsets)) {
        advance(std::vector<Vec2>(state_.offsets.size()));
        return;
    }
    goals_ = state_.offsets;
    misfits_ = relocateOffenders(problem_, goals_);
    std::ranges::copy(placeAnchored(problem_, goals_), std::back_inserter(misfits_));
    std::ranges::sort(misfits_);
    unpileTexts(problem_, misfits_, goals_);
    enter(goals_ == state_.offsets ? Phase::Settled : Phase::Gliding);
}

void Solver::glide() {
    for (std::size_t i = 0; i < goals_.size(); ++i) {
        const Vec2 remaining = goals_[i] - state_.offsets[i];
        const Vec2 move = towards(remaining, speed_ * tuning::escapeSpeedUp);
        state_.offsets[i] = move == remaining ? goals_[i] : state_.offsets[i] + move;
    }
    if (goals_ == state_.offsets)
        enter(Phase::Settled);
}

double Solver::advance(std::vector<Vec2> moves) {
    // The margins come before the arrangement.
    const bool keepArrangement = phase_ != Phase::Clearing;
    std::vector<Constraint> constraints = marginConstraints(problem_, state_.offsets, stride_);
    if (keepArrangement)
        ordering_.constrain(state_.offsets, stride_, constraints);
    const bool keepTies = keepArrangement || phaseSteps_ <= tuning::mostClearingSteps / 3;
    enforce(constraints, problem_, state_.offsets, attraction_.masses(), moves,
            keepTies ? Ties::Kept : Ties::Dropped);
    if (keepArrangement) {
        symmetry_.balance(moves);
        // With no constraints this only restores the ties, which need not be symmetric.
        if (!problem_.ties.empty())
            enforce({}, problem_, state_.offsets, attraction_.masses(), moves);
    }

    // Shortening all moves alike keeps every margin that held.
    const double wanted = longest(moves);
    const double share = wanted > stride_ ? stride_ / wanted : 1;
    for (std::size_t i = 0; i < moves.size(); ++i)
        state_.offsets[i] += moves[i] * share;

    stride_ = std::clamp(wanted * tuning::strideHeadroom, speed_ / 10, speed_ * tuning::escapeSpeedUp);
    return wanted * share;
}

/// Keeps the whole in the middle of its cells, unless some of it is tied to the page or is to stay as it is.
Vec2 Solver::centringMove() const {
    if (std::ranges::any_of(problem_.ties, &Tie::held))
        return {};
    Box cells;
    Box ink;
    for (std::size_t i = 0; i < problem_.elements.size(); ++i) {
        const Element& element = problem_.elements[i];
        if (element.fixed || element.asleep)
            return {};
        if (element.free()) {
            cells = united(cells, element.cell);
            ink = united(ink, element.at(state_.offsets[i]).bounds());
        }
    }
    return capped((cells.centre() - ink.centre()) * tuning::centringStiffness, speed_ / 2);
}

/// Anchored elements float above the rest, so that they disturb nothing on their way.
void Solver::followAnchors() {
    if (phaseSteps_ % tuning::stepsBetweenAnchorSearches == 1) {
        goals_ = state_.offsets;
        placeAnchored(problem_, goals_);
    }
    for (std::size_t i = 0; i < goals_.size(); ++i)
        if (problem_.elements[i].anchor)
            state_.offsets[i] += towards(goals_[i] - state_.offsets[i], speed_ * tuning::escapeSpeedUp);
}

Box Solver::inkBounds() const {
    Box bounds;
    for (std::size_t i = 0; i < problem_.elements.size(); ++i)
        bounds = united(bounds, problem_.elements[i].at(state_.offsets[i]).bounds());
    return bounds;
}

std::vector<Solver::Force> Solver::forces() const {
    std::vector<Force> forces;
    std::vector<Vec2> pulls = attraction_.pulls(state_, speed_);
    for (std::size_t i = 0; i < pulls.size(); ++i)
        if (problem_.elements[i].free())
            forces.push_back({state_.offsets[i] + problem_.elements[i].ink->centre(), pulls[i], false});

    std::vector<Constraint> constraints = marginConstraints(problem_, state_.offsets, speed_);
    enforce(constraints, problem_, state_.offsets, attraction_.masses(), pulls);
    for (const Constraint& c : constraints) {
        // A push acts both ways. It is shown on the element that gives way more.
        const bool onSecond = attraction_.masses()[c.second] <= attraction_.masses()[c.first];
        if (c.touch && c.push > 0)
            forces.push_back({*c.touch, c.normal * std::min(c.push, speed_) * (onSecond ? 1 : -1), true});
    }
    return forces;
}

} // namespace inlay::content
