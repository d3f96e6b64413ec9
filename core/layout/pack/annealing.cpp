#include "core/layout/pack/annealing.h"

#include "core/geometry/pose.h"
#include "core/layout/pack/statistics.h"
#include "core/layout/pack/sweep.h"
#include "core/layout/pack/tuning.h"
#include <opencv2/core/utility.hpp>

namespace inlay::pack {
namespace {

int annealingStepsFor(const Plate& plate) {
    const int utmost = std::min({tuning::mostAnnealingWork / plate.size(), tuning::mostAnnealingSteps,
                                 tuning::mostAnnealingStepsEach * plate.size()});
    if (plate.problem().effort != Effort::Utmost)
        return std::max(tuning::fewestAnnealingSteps, utmost / 4);
    const bool turns =
        std::ranges::any_of(plate.problem().elements, [](const Element& each) { return each.turn > 0; });
    const double factor = turns || plate.size() < tuning::fewestToHalve ? 1 : tuning::uprightWorkFactor;
    return std::max(tuning::fewestAnnealingSteps, static_cast<int>(factor * utmost));
}

double upperQuartileOfFree(const Plate& plate, std::span<const double> energies) {
    std::vector<double> free;
    for (int i = 0; i < plate.size(); ++i)
        if (!plate.pinned(i))
            free.push_back(energies[i]);
    return free.empty() ? 0 : quantile(std::move(free), 0.75);
}

/// Two halves that meet along another line in each step, or all elements if they are few. Each is sorted.
std::vector<std::vector<int>> partsOf(const Plate& plate, int step) {
    const Vec2 across = rotated({1, 0}, goldenAngle * step);
    const std::vector<int> order =
        orderedBy(plate.size(), [&](int i) { return dot(plate[i].position(), across); });
    const auto middle = plate.size() < tuning::fewestToHalve ? order.end() : order.begin() + plate.size() / 2;
    std::vector<std::vector<int>> parts{{order.begin(), middle}, {middle, order.end()}};
    std::erase(parts, std::vector<int>());
    for (std::vector<int>& part : parts)
        std::ranges::sort(part);
    return parts;
}

} // namespace

Annealing::Annealing(Plate& plate, Moves& moves, double least, double most)
    : plate_(plate), moves_(moves), dice_(plate.problem().seed), leastGrowth_(least), mostGrowth_(most),
      stepsInAll_(annealingStepsFor(plate)), energies_(plate.size()), impatience_(plate.size()) {}

void Annealing::step() {
    const double progress = 1.0 * ++steps_ / stepsInAll_;
    const Look look = progress > tuning::roughAnnealingShare ? Look::Exact : Look::Rough;
    moves_.setLook(look);
    const double heat = tuning::firstHeat * (1 - progress) * typicalEnergy_;

    // Each half is worked on in a copy of the plate, so the result does not depend on threads.
    const std::vector<std::vector<int>> parts = partsOf(plate_, steps_);
    std::vector<Plate> copies(parts.size(), plate_);
    std::vector<std::vector<double>> found(parts.size());
    const unsigned seed = dice_.below(std::numeric_limits<int>::max());
    cv::parallel_for_({0, static_cast<int>(parts.size())}, [&](const cv::Range& range) {
        for (int part = range.start; part < range.end; ++part)
            found[part] = shakePart(copies[part], parts[part], seed + 2 * part, heat, look);
    });
    std::vector<double> energies(plate_.size());
    for (std::size_t part = 0; part < parts.size(); ++part) {
        for (const int i : parts[part]) {
            plate_.place(i, copies[part][i].placement());
            energies[i] = found[part][i];
        }
    }
    weigh(std::move(energies));

    const double wanted = tuning::firstAnnealingDepth *
                          std::pow(tuning::lastAnnealingDepth / tuning::firstAnnealingDepth, progress);
    const double change = std::clamp(1 - depth() / wanted, -1.0, 1.0) * tuning::fastestGrowthChange;
    plate_.setGrowth(std::clamp(plate_.growth() * (1 + change), leastGrowth_, mostGrowth_));
}

bool Annealing::finished() const {
    return steps_ == stepsInAll_ || (plate_.growth() == mostGrowth_ && depth() < tuning::lastAnnealingDepth);
}

std::vector<double> Annealing::shakePart(Plate& plate, std::span<const int> part, unsigned seed, double heat,
                                         Look look) const {
    const double gap = plate.problem().gap;
    Dice dice(seed);
    Moves moves(plate, moves_, seed + 1);
    const auto any = [&] { return part[dice.below(static_cast<int>(part.size()))]; };
    for (std::size_t i = 0; i <= part.size() / 2; ++i) {
        // The most squeezed of a few.
        const int index =
            std::max({any(), any(), any()}, [this](int a, int b) { return energies_[a] < energies_[b]; });
        moves.shake(index, part, gap, heat, impatience_[index]);
    }
    for (const int i : part)
        if (impatience_[i] > 1)
            moves.unhook(i, gap, impatience_[i]);
    // The first sweep lets the neighbours of what has jumped make way.
    sweep(plate, part, gap, look);
    return sweep(plate, part, gap, look).energies;
}

void Annealing::weigh(std::vector<double> energies) {
    energies_ = std::move(energies);
    const double quartile = upperQuartileOfFree(plate_, energies_);
    typicalEnergy_ = 0;
    for (int i = 0; i < plate_.size(); ++i) {
        impatience_[i] = energies_[i] > tuning::stuckEnergyShare * quartile
                             ? impatience_[i] + tuning::impatiencePerStep
                             : impatience_[i] * tuning::impatienceDecay;
        typicalEnergy_ += std::min(energies_[i], tuning::mostEnergyShare * quartile) / plate_.size();
    }
}

double Annealing::depth() const {
    return std::sqrt(typicalEnergy_) / plate_.problem().spacing();
}

} // namespace inlay::pack
