#include "core/layout/pack/solver.h"

#include "core/layout/pack/pins.h"
#include "core/layout/pack/statistics.h"
#include "core/layout/pack/tuning.h"

namespace inlay::pack {
namespace {

/// No shape can be longer or wider than the container, and all together cannot cover more than it.
double ceilingOf(const Problem& problem) {
    const Box& box = problem.container.bounds();
    double ceiling = 1;
    double area = 0;
    for (const Element& element : problem.elements) {
        if (element.keepsSize)
            continue;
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
    return holes.empty() ? 0 : tuning::wideHoleShare * holes[holes.size() / 2].radius;
}

State firstState(const Start& start, double ceiling) {
    const double growth = start.stage == Stage::Spread ? tuning::spreadGrowth * ceiling : start.state.growth;
    return {start.state.placements, std::clamp(growth, tuning::leastGrowthShare * ceiling, ceiling)};
}

} // namespace

Solver::Solver(Problem problem, const Start& start)
    : problem_(std::move(problem)), ceiling_(yieldToPins(problem_, ceilingOf(problem_))),
      plate_(problem_, firstState(start, ceiling_)), relaxation_(plate_), moves_(plate_),
      warm_(start.stage >= Stage::Settled) {
    if (problem_.elements.empty())
        enter(Phase::Done);
    else if (start.stage == Stage::Solved)
        enter(clear() ? Phase::Done : Phase::Separate);
    else if (start.stage != Stage::Spread)
        makeWayForPins(plate_);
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
    const std::vector<double>& gaps = relaxation_.gaps();
    const double tight = warm_ ? 0 : std::lerp(problem_.gap, relaxation_.typicalGap(), tuning::stuckGapShare);
    std::vector<int> order = orderedBy(gaps.size(), [&](int i) { return gaps[i]; });
    std::erase_if(order, [&](int i) { return plate_.pinned(i) || gaps[i] >= tight; });
    return order;
}

/// Relaxing makes bodies drift, from where they had settled and from their order. This holds them.
void Solver::keepOrder(double pace) {
    for (int i = 0; warm_ && i < plate_.size(); ++i)
        relaxation_.tether(i, moves_.homeOf(i));
    if (warm_ || !problem_.rule.linesUp() || problem_.hasClusters())
        return;
    relaxation_.straighten(pace);
    if (steps_ % tuning::stepsBetweenJumps != 0 || phase_ != Phase::Grow)
        return;
    for (int i = 0; i < plate_.size(); ++i)
        if (!plate_.pinned(i))
            moves_.sort(i, problem_.gap);
}

void Solver::jump() {
    if (warm_ && steps_ < tuning::warmPatience)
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
        moves_.plug(hole, margin * tuning::plugMargin);
        if (phase_ == Phase::Relax &&
            plate_.clearance(hole.centre, hole.radius) > tuning::openHoleShare * hole.radius)
            moves_.plug(hole, margin, std::lerp(problem_.gap, margin, tuning::plugGapShare));
    }
}

/// Growth waits while the plate is jammed, and gives up in the end.
void Solver::grow() {
    keepOrder(1);
    relaxation_.step(1);
    if (steps_ % tuning::stepsBetweenJumps == 0)
        jump();
    if (relaxation_.typicalGap() > problem_.gap)
        plate_.setGrowth(std::min(ceiling_, plate_.growth() * tuning::growthRate));
    else
        ++jammedSteps_;
    if (plate_.growth() == ceiling_ || jammedSteps_ >= tuning::mostJammedSteps)
        enter(Phase::Relax);
}

void Solver::relax() {
    const int steps = warm_ ? tuning::warmRelaxingSteps : tuning::coldRelaxingSteps;
    const int left = steps - steps_;
    const double pace = std::min(1.0, (left + 1.0) / tuning::coolingSteps);
    keepOrder(pace);
    relaxation_.step(pace);
    if (left > tuning::coolingSteps && steps_ % tuning::stepsBetweenJumps == 0)
        jump();
    if (left == 0)
        enter(Phase::Even);
}

/// The grid is coarse, and weighs a long border above a tip. This goes by the outlines themselves.
void Solver::even() {
    const double typical = relaxation_.typicalGap();
    // Each cluster has a typical gap of its own.
    for (int i = 0; i < plate_.size() && !problem_.hasClusters(); ++i)
        if (!plate_.pinned(i) && relaxation_.gaps()[i] > tuning::loneliestGap * typical)
            moves_.tuck(i, tuning::loneliestGap * typical);
    // Evening the gaps would otherwise widen the holes between them.
    const std::vector<Hole> holes = warm_ ? std::vector<Hole>() : relaxation_.holes();
    for (const Hole& hole : std::span(holes).first(holes.size() / 4))
        moves_.narrow(hole, wideRadiusAmong(holes));
    sweep(plate_, std::lerp(problem_.gap, typical, tuning::eveningOvershoot), Look::Exact);
    if (steps_ >= tuning::eveningSteps)
        enter(maySearch() && plate_.growth() < ceiling_ ? Phase::Compress : Phase::Separate);
}

void Solver::compress() {
    Annealing& annealing =
        annealing_ ? *annealing_
                   : annealing_.emplace(plate_, moves_, tuning::leastCompressedShare * peakGrowth_, ceiling_);
    annealing.step();
    annealedGrowth_ = plate_.growth();
    if (annealing.finished())
        enter(Phase::Separate);
}

/// Pushes apart whatever is too near. When that is slow to work all shrink, and ever faster.
void Solver::separate() {
    const double slack = problem_.spacing() * tuning::separatingSlackShare;
    const Sweep found = sweep(plate_, problem_.gap + slack, Look::Exact);
    if (found.tooNear.empty() && clear())
        return conclude();
    if (steps_ == tuning::mostSeparatingSteps) {
        misfits_ = found.tooNear;
        return conclude();
    }
    const bool fewLeft = !found.tooNear.empty() && std::ssize(found.tooNear) < 8 + plate_.size() / 16;
    if (steps_ % tuning::stepsBetweenJumps == 0 && fewLeft) {
        relaxation_.step(0);
        const std::vector<Hole> holes = relaxation_.holes();
        for (const int index : found.tooNear)
            moves_.free(index, holes, problem_.gap + slack);
    }
    if (steps_ < tuning::separatingPatience)
        return;
    if (maySearch())
        return enter(Phase::Compress);
    if (annealing_ && fewLeft)
        pryApart(found, problem_.gap + slack);
    const double rate = (annealing_ ? tuning::compressedShrinkRate : tuning::plainShrinkRate) *
                        std::exp((steps_ - tuning::separatingPatience) / tuning::stepsToSpeedUpShrinking);
    plate_.setGrowth(std::max(ceiling_ * tuning::leastGrowthShare,
                              plate_.growth() * (1 - std::min(rate, tuning::fastestShrinkRate))));
}

/// Shrinking hardly frees a tip that is wedged in another shape. The longer that lasts, the more a hop may
/// cost.
void Solver::pryApart(const Sweep& found, double margin) {
    if (++jammedSteps_ < tuning::pryingPatience)
        return;
    const double impatience = std::pow(tuning::impatienceRate, jammedSteps_ - tuning::pryingPatience);
    const int worst = std::ranges::max(found.tooNear, {}, [&](int index) { return found.energies[index]; });
    for (int i = 0; i < tuning::hopsPerStep && jammedSteps_ > 0; ++i)
        if (moves_.unhook(worst, margin, impatience))
            jammedSteps_ = 0;
}

/// Two shapes that were hooked into each other may have made all shrink. Once they are free, all grow again.
/// Among few elements a search also depends much on luck, and is short enough to repeat. One that ended
/// in such a hook is repeated too.
void Solver::conclude() {
    const bool isFirst = !fallback_;
    if (fallback_ && (!misfits_.empty() || fallback_->growth > plate_.growth())) {
        misfits_.clear();
        plate_.setGrowth(fallback_->growth);
        for (int i = 0; i < plate_.size(); ++i)
            plate_.place(i, fallback_->placements[i]);
    }
    if (!misfits_.empty())
        return enter(Phase::Done);
    fallback_ = plate_.state();
    if (isFirst && plate_.growth() < tuning::usualGrowthLoss * peakGrowth_) {
        moves_.setLook(Look::Rough);
        return enter(Phase::Grow);
    }
    const int affordable =
        annealing_ ? std::min(tuning::mostAnnealings, tuning::mostAnnealingWork / annealing_->work()) : 0;
    const bool lostMuch = annealings_ == 0 && plate_.growth() < tuning::usualSeparatingLoss * annealedGrowth_;
    if (problem_.effort == Effort::Utmost && plate_.growth() < ceiling_ &&
        (++annealings_ < affordable || lostMuch)) {
        annealing_.reset();
        return enter(Phase::Compress);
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
