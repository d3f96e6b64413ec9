#include "core/layout/pack/solver.h"

#include "core/layout/pack/pins.h"
#include "core/layout/pack/statistics.h"

namespace inlay::pack {
namespace {

constexpr int stepsBetweenJumps = 12;
constexpr double leastGrowthShare = 0.01; // of the ceiling

/// No shape can be longer or wider than the container, and all together cannot cover more than it.
double ceilingOf(const Problem& problem) {
    const Box& box = problem.container.bounds();
    double ceiling = 1;
    double area = 0;
    for (const Element& element : problem.elements) {
        const Body body(element, {{}, element.angle}, 1);
        const Size size = body.shape().bounds().size() * body.scale();
        const bool upright = element.turn == 0 && element.angle == 0;
        ceiling = std::min(ceiling, upright ? std::min(box.w / size.w, box.h / size.h)
                                            : length({box.w, box.h}) / std::max(size.w, size.h));
        area += body.area();
    }
    ceiling = std::min(ceiling, std::sqrt(problem.container.area() / area));
    return ceiling;
}

/// A hole beyond this radius stands out.
double wideRadiusAmong(std::span<const Hole> holes) {
    constexpr double wideShare = 1.3; // of the median
    return holes.empty() ? 0 : wideShare * holes[holes.size() / 2].radius;
}

State firstState(const Start& start, double ceiling) {
    constexpr double spreadGrowth = 0.6;
    const double growth = start.stage == Stage::Spread ? spreadGrowth * ceiling : start.state.growth;
    return {start.state.placements, std::clamp(growth, leastGrowthShare * ceiling, ceiling)};
}

} // namespace

Solver::Solver(Problem problem, const Start& start)
    : problem_(std::move(problem)), ceiling_(yieldToPins(problem_, ceilingOf(problem_))),
      plate_(problem_, firstState(start, ceiling_)), relaxation_(plate_), moves_(plate_),
      warm_(start.stage == Stage::Settled) {
    if (problem_.elements.empty())
        enter(Phase::Done);
}

void Solver::enter(Phase phase) {
    peakGrowth_ = std::max(peakGrowth_, plate_.growth());
    phase_ = phase;
    steps_ = jammedSteps_ = 0;
}

void Solver::step() {
    ++steps_;
    switch (phase_) {
    case Phase::Grow:
        return grow();
    case Phase::Relax:
        return relax();
    case Phase::Even:
        return even();
    case Phase::Compress:
        return compress();
    case Phase::Separate:
        return separate();
    case Phase::Done:
        return;
    }
}

/// The free elements whose narrowest gap is far below the others', the worst first.
std::vector<int> Solver::stuck() const {
    constexpr double tightShare = 0.25;
    const std::vector<double>& gaps = relaxation_.gaps();
    const double tight = warm_ ? 0 : std::lerp(problem_.gap, relaxation_.typicalGap(), tightShare);
    std::vector<int> order = orderedBy(gaps.size(), [&](int i) { return gaps[i]; });
    std::erase_if(order, [&](int i) { return plate_.pinned(i) || gaps[i] >= tight; });
    return order;
}

/// Relaxing makes bodies drift, from where they had settled and from their order. This holds them.
void Solver::keepOrder(double pace) {
    for (int i = 0; warm_ && i < plate_.size(); ++i)
        relaxation_.tether(i, moves_.homeOf(i));
    if (warm_ || !problem_.rule.linesUp())
        return;
    relaxation_.straighten(pace);
    if (steps_ % stepsBetweenJumps != 0 || phase_ != Phase::Grow)
        return;
    for (int i = 0; i < plate_.size(); ++i)
        if (!plate_.pinned(i))
            moves_.sort(i, problem_.gap);
}

void Solver::jump() {
    constexpr double openShare = 0.8;  // of a hole's radius
    constexpr double tightShare = 0.1; // of the way from the least gap to the typical one
    constexpr double plugMargin = 1.5;
    constexpr int warmPatience = 60; // steps, in which neighbours can make way for a newcomer
    if (warm_ && steps_ < warmPatience)
        return;
    const std::size_t most = 4 + plate_.size() / 16;
    const double margin = std::max(relaxation_.typicalGap(), problem_.gap + problem_.spacing() / 50);
    const std::vector<Hole> holes = relaxation_.holes();
    const std::vector<int> worst = stuck();
    for (const int index : std::span(worst).first(std::min(most, worst.size())))
        moves_.free(index, holes, margin);
    if (warm_)
        return;
    const double wide = wideRadiusAmong(holes);
    for (const Hole& hole : std::span(holes).first(std::min(most, holes.size()))) {
        if (hole.radius <= wide)
            break;
        moves_.plug(hole, margin * plugMargin);
        if (phase_ == Phase::Relax && plate_.clearance(hole.centre, hole.radius) > openShare * hole.radius)
            moves_.stopUp(hole, margin, std::lerp(problem_.gap, margin, tightShare));
    }
}

/// Growth waits while the plate is jammed, and gives up in the end.
void Solver::grow() {
    constexpr double rate = 1.005;
    constexpr int mostJammedSteps = 100;
    keepOrder(1);
    relaxation_.step(1);
    if (steps_ % stepsBetweenJumps == 0)
        jump();
    if (relaxation_.typicalGap() > problem_.gap)
        plate_.setGrowth(std::min(ceiling_, plate_.growth() * rate));
    else
        ++jammedSteps_;
    if (plate_.growth() == ceiling_ || jammedSteps_ >= mostJammedSteps)
        enter(Phase::Relax);
}

void Solver::relax() {
    constexpr int warmSteps = 120;
    constexpr int coldSteps = 160;
    const int steps = warm_ ? warmSteps : coldSteps;
    constexpr int coolingSteps = 40;
    const int left = steps - steps_;
    const double pace = std::min(1.0, (left + 1.0) / coolingSteps);
    keepOrder(pace);
    relaxation_.step(pace);
    if (left > coolingSteps && steps_ % stepsBetweenJumps == 0)
        jump();
    if (left == 0)
        enter(Phase::Even);
}

/// The grid is coarse, and weighs a long border above a tip. This goes by the outlines themselves.
void Solver::even() {
    constexpr double overshoot = 1.1;
    constexpr int steps = 20;
    constexpr double loneliest = 1.3; // of the typical gap
    const double typical = relaxation_.typicalGap();
    for (int i = 0; i < plate_.size(); ++i)
        if (!plate_.pinned(i) && relaxation_.gaps()[i] > loneliest * typical)
            moves_.tuck(i, loneliest * typical);
    // Evening the gaps would otherwise widen the holes between them.
    const std::vector<Hole> holes = warm_ ? std::vector<Hole>() : relaxation_.holes();
    for (const Hole& hole : std::span(holes).first(holes.size() / 4))
        moves_.narrow(hole, wideRadiusAmong(holes));
    sweep(plate_, std::lerp(problem_.gap, typical, overshoot), Look::Exact);
    if (steps_ >= steps)
        enter(maySearch() && plate_.growth() < ceiling_ ? Phase::Compress : Phase::Separate);
}

void Solver::compress() {
    constexpr double leastShare = 0.95; // of the growth at the jam
    Annealing& annealing =
        annealing_ ? *annealing_ : annealing_.emplace(plate_, moves_, leastShare * peakGrowth_, ceiling_);
    annealing.step();
    if (annealing.finished())
        enter(Phase::Separate);
}

/// Pushes apart whatever is too near. When that is slow to work all shrink, and ever faster.
void Solver::separate() {
    constexpr double slackShare = 0.002; // of the spacing
    constexpr double compressedRate = 0.0001;
    constexpr double plainRate = 0.0005;
    constexpr double fastestRate = 0.02;
    constexpr double stepsToSpeedUp = 100; // by a factor of e
    constexpr int patience = 40;
    constexpr int mostSteps = 900;
    const double slack = problem_.spacing() * slackShare;
    const Sweep found = sweep(plate_, problem_.gap + slack, Look::Exact);
    if (found.tooNear.empty() && clear())
        return conclude();
    if (steps_ == mostSteps) {
        misfits_ = found.tooNear;
        return conclude();
    }
    const bool fewLeft = !found.tooNear.empty() && std::ssize(found.tooNear) < 8 + plate_.size() / 16;
    if (steps_ % stepsBetweenJumps == 0 && fewLeft) {
        relaxation_.step(0);
        const std::vector<Hole> holes = relaxation_.holes();
        for (const int index : found.tooNear)
            moves_.free(index, holes, problem_.gap + slack);
    }
    if (steps_ < patience)
        return;
    if (maySearch())
        return enter(Phase::Compress);
    if (annealing_ && fewLeft)
        pryApart(found, problem_.gap + slack);
    const double rate =
        (annealing_ ? compressedRate : plainRate) * std::exp((steps_ - patience) / stepsToSpeedUp);
    plate_.setGrowth(
        std::max(ceiling_ * leastGrowthShare, plate_.growth() * (1 - std::min(rate, fastestRate))));
}

/// Shrinking hardly frees a tip that is wedged in another shape. The longer that lasts, the more a hop may
/// cost.
void Solver::pryApart(const Sweep& found, double margin) {
    constexpr int patience = 12;
    constexpr int hopsPerStep = 8;
    constexpr double unrestRate = 1.4;
    if (++jammedSteps_ < patience)
        return;
    const double unrest = std::pow(unrestRate, jammedSteps_ - patience);
    const int worst = std::ranges::max(found.tooNear, {}, [&](int index) { return found.energies[index]; });
    for (int i = 0; i < hopsPerStep && jammedSteps_ > 0; ++i)
        if (moves_.unhook(worst, margin, unrest))
            jammedSteps_ = 0;
}

/// Two shapes that were hooked into each other may have made all shrink. Once they are free, all grow again.
void Solver::conclude() {
    constexpr double usualLoss = 0.93;
    if (!fallback_ && misfits_.empty() && plate_.growth() < usualLoss * peakGrowth_) {
        fallback_ = plate_.state();
        moves_.setLook(Look::Rough);
        return enter(Phase::Grow);
    }
    if (fallback_ && (!misfits_.empty() || fallback_->growth > plate_.growth())) {
        misfits_.clear();
        plate_.setGrowth(fallback_->growth);
        for (int i = 0; i < plate_.size(); ++i)
            plate_.place(i, fallback_->placements[i]);
    }
    enter(Phase::Done);
}

bool Solver::clear() const {
    for (int i = 0; i < plate_.size(); ++i) {
        if (!plate_.pinned(i) && plate_.squeeze(i, plate_[i], problem_.gap, Look::Exact).energy() > 0)
            return false;
    }
    return true;
}

} // namespace inlay::pack
