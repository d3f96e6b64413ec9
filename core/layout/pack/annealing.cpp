#include "core/layout/pack/annealing.h"

#include "core/layout/pack/statistics.h"
#include "core/layout/pack/sweep.h"
#include "core/layout/pack/tuning.h"

namespace inlay::pack {
namespace {

int annealingStepsFor(const Plate& plate) {
    const int utmost = std::min({tuning::mostAnnealingWork / plate.size(), tuning::mostAnnealingSteps,
                                 tuning::mostAnnealingStepsEach * plate.size()});
    return std::max(tuning::fewestAnnealingSteps,
                    plate.problem().effort == Effort::Utmost ? utmost : utmost / 4);
}

double upperQuartileOfFree(const Plate& plate, std::span<const double> energies) {
    std::vector<double> free;
    for (int i = 0; i < plate.size(); ++i)
        if (!plate.pinned(i))
            free.push_back(energies[i]);
    return free.empty() ? 0 : quantile(std::move(free), 0.75);
}

} // namespace

Annealing::Annealing(Plate& plate, Moves& moves, double least, double most)
    : plate_(plate), moves_(moves), dice_(plate.problem().seed), leastGrowth_(least), mostGrowth_(most),
      stepsInAll_(annealingStepsFor(plate)), energies_(plate.size()), impatience_(plate.size()) {}

void Annealing::step() {
    const double gap = plate_.problem().gap;
    const double progress = 1.0 * ++steps_ / stepsInAll_;
    const Look look = progress > tuning::roughAnnealingShare ? Look::Exact : Look::Rough;
    moves_.setLook(look);
    const double heat = tuning::firstHeat * (1 - progress) * typicalEnergy_;
    for (int i = 0; i <= plate_.size() / 2; ++i) {
        const int index = pickSqueezed();
        moves_.shake(index, gap, heat, impatience_[index]);
    }
    for (int i = 0; i < plate_.size(); ++i)
        if (impatience_[i] > 1)
            moves_.unhook(i, gap, impatience_[i]);
    // The first sweep lets the neighbours of what has jumped make way.
    sweep(plate_, gap, look);
    weigh(sweep(plate_, gap, look).energies);
    const double wanted = tuning::firstAnnealingDepth *
                          std::pow(tuning::lastAnnealingDepth / tuning::firstAnnealingDepth, progress);
    const double change = std::clamp(1 - depth() / wanted, -1.0, 1.0) * tuning::fastestGrowthChange;
    plate_.setGrowth(std::clamp(plate_.growth() * (1 + change), leastGrowth_, mostGrowth_));
}

bool Annealing::finished() const {
    return steps_ == stepsInAll_ || (plate_.growth() == mostGrowth_ && depth() < tuning::lastAnnealingDepth);
}

/// The most squeezed of a few.
int Annealing::pickSqueezed() {
    const int size = plate_.size();
    return std::max({dice_.below(size), dice_.below(size), dice_.below(size)},
                    [this](int a, int b) { return energies_[a] < energies_[b]; });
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
