#include "core/layout/pack/annealing.h"

#include "core/layout/pack/statistics.h"
#include "core/layout/pack/sweep.h"

namespace inlay::pack {
namespace {

constexpr double firstDepth = 0.1;
constexpr double lastDepth = 0.005;

int annealingStepsFor(const Plate& plate) {
    constexpr int mostWork = 100'000; // steps times elements
    constexpr int fewestSteps = 40;
    constexpr int mostSteps = 1000;
    constexpr int mostStepsEach = 30;
    const int utmost = std::min({mostWork / plate.size(), mostSteps, mostStepsEach * plate.size()});
    return std::max(fewestSteps, plate.problem().effort == Effort::Utmost ? utmost : utmost / 4);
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
      stepsInAll_(annealingStepsFor(plate)), energies_(plate.size()), unrest_(plate.size()) {}

void Annealing::step() {
    constexpr double firstHeat = 6;    // in typical energies
    constexpr double roughShare = 0.8; // of the steps; a rough look misses thin parts that cross
    constexpr double fastestChange = 0.003;
    const double gap = plate_.problem().gap;
    const double progress = 1.0 * ++steps_ / stepsInAll_;
    const Look look = progress > roughShare ? Look::Exact : Look::Rough;
    moves_.setLook(look);
    const double heat = firstHeat * (1 - progress) * typicalEnergy_;
    for (int i = 0; i <= plate_.size() / 2; ++i) {
        const int index = pickSqueezed();
        moves_.shake(index, gap, heat, unrest_[index]);
    }
    for (int i = 0; i < plate_.size(); ++i)
        if (unrest_[i] > 1)
            moves_.unhook(i, gap, unrest_[i]);
    // The first sweep lets the neighbours of what has jumped make way.
    sweep(plate_, gap, look);
    weigh(sweep(plate_, gap, look).energies);
    const double wanted = firstDepth * std::pow(lastDepth / firstDepth, progress);
    const double change = std::clamp(1 - depth() / wanted, -1.0, 1.0) * fastestChange;
    plate_.setGrowth(std::clamp(plate_.growth() * (1 + change), leastGrowth_, mostGrowth_));
}

bool Annealing::finished() const {
    return steps_ == stepsInAll_ || (plate_.growth() == mostGrowth_ && depth() < lastDepth);
}

/// The most squeezed of a few.
int Annealing::pickSqueezed() {
    const int size = plate_.size();
    return std::max({dice_.below(size), dice_.below(size), dice_.below(size)},
                    [this](int a, int b) { return energies_[a] < energies_[b]; });
}

void Annealing::weigh(std::vector<double> energies) {
    constexpr double stuckShare = 2.5; // of the upper quartile
    constexpr double mostShare = 4;    // that one element counts for, or a hooked pair would make all shrink
    constexpr double unrestPerStep = 0.05;
    constexpr double calming = 0.9;
    energies_ = std::move(energies);
    const double quartile = upperQuartileOfFree(plate_, energies_);
    typicalEnergy_ = 0;
    for (int i = 0; i < plate_.size(); ++i) {
        unrest_[i] = energies_[i] > stuckShare * quartile ? unrest_[i] + unrestPerStep : unrest_[i] * calming;
        typicalEnergy_ += std::min(energies_[i], mostShare * quartile) / plate_.size();
    }
}

double Annealing::depth() const {
    return std::sqrt(typicalEnergy_) / plate_.problem().spacing();
}

} // namespace inlay::pack
