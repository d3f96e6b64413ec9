#include "core/layout/callouts/solver.h"

#include "core/layout/callouts/places.h"
#include "core/layout/callouts/tuning.h"
#include "core/layout/dice.h"
#include <limits>
#include <utility>

namespace inlay::callouts {
namespace {

double pairCost(const Place& a, const Place& b, double em) {
    const double gap = std::max({a.box.x - b.box.right(), b.box.x - a.box.right(), a.box.y - b.box.bottom(),
                                 b.box.y - a.box.bottom()}) /
                       em;
    const double clearance = tuning::leaderGap * em;
    const bool clashes = gap < tuning::leastGap || a.leader.touches(b.box.grown(clearance)) ||
                         b.leader.touches(a.box.grown(clearance)) || a.leader.crosses(b.leader);
    // Letters on letters are worse than a crossing.
    return (clashes ? tuning::faultCost : 0) + (gap < 0 ? tuning::faultCost : 0) +
           tuning::crowdingWeight * std::max(0.0, tuning::evenGap - std::max(gap, 0.0));
}

/// Takes a few neighbouring labels out and puts each back in its best place, for as long as that helps.
class Search {
public:
    explicit Search(const Problem& problem)
        : labels_(problem.labels), places_(placesFor(problem)), chosen_(labels_.size(), nullptr) {
        for (int i = 0; i < count(); ++i) {
            if (labels_[i].fixed)
                insert(i);
            else
                movable_.push_back(i);
        }
        for (const int i : movable_)
            insert(i);
    }

    void run() {
        // More rounds than this would be felt while dragging.
        constexpr int mostLabels = 40;
        const int scale = std::min(mostLabels, static_cast<int>(movable_.size()));
        for (int round = 0; round < tuning::roundsWithFaults * scale; ++round) {
            const int faulty = round % 2 == 0 || round >= tuning::rounds * scale ? findFaulty() : -1;
            if (faulty < 0 && round >= tuning::rounds * scale)
                return;
            rearrange(neighboursOf(faulty >= 0 ? faulty : anyMovable()));
        }
    }

    std::vector<Placement> placements() const {
        std::vector<Placement> placements;
        for (int i = 0; i < count(); ++i) {
            const auto points = chosen_[i]->leader.points();
            placements.push_back({chosen_[i]->box, {points.begin(), points.end()}, !isFaulty(i)});
        }
        return placements;
    }

private:
    int count() const { return static_cast<int>(labels_.size()); }
    int anyMovable() { return movable_[dice_.below(static_cast<int>(movable_.size()))]; }

    /// With those that are placed. It may stop counting at `limit`.
    double costOf(int label, const Place& place,
                  double limit = std::numeric_limits<double>::infinity()) const {
        double cost = place.cost;
        for (int other = 0; other < count() && cost < limit; ++other) {
            if (other != label && chosen_[other] != nullptr)
                cost += pairCost(place, *chosen_[other],
                                 std::min(labels_[label].fontSize, labels_[other].fontSize));
        }
        return cost;
    }

    bool isFaulty(int label) const { return costOf(label, *chosen_[label]) >= tuning::faultCost; }

    int findFaulty() {
        const std::size_t start = dice_.below(static_cast<int>(movable_.size()));
        for (std::size_t i = 0; i < movable_.size(); ++i) {
            if (const int label = movable_[(start + i) % movable_.size()]; isFaulty(label))
                return label;
        }
        return -1;
    }

    /// Returns what that adds to the cost. `noise` lets it take a place that is only nearly the best.
    double insert(int label, double noise = 0) {
        const Place* best = &places_[label].front();
        double least = std::numeric_limits<double>::infinity();
        for (const Place& place : places_[label]) {
            if (place.cost >= least)
                break;
            if (const double cost = costOf(label, place, least) + noise * dice_.fraction(); cost < least) {
                least = cost;
                best = &place;
            }
        }
        chosen_[label] = best;
        return costOf(label, *best);
    }

    /// The label, and some of those that are nearest by their sites or their places, in any order.
    std::vector<int> neighboursOf(int label) {
        std::vector<std::pair<double, int>> ranked;
        for (const int other : movable_) {
            const double apart =
                std::min(length(labels_[other].site - labels_[label].site),
                         length(chosen_[other]->box.centre() - chosen_[label]->box.centre()));
            ranked.emplace_back(other == label ? -1 : apart * dice_.between(0.3, 1), other);
        }
        std::ranges::sort(ranked);
        std::vector<int> group;
        for (std::size_t i = 0; i < std::min<std::size_t>(ranked.size(), tuning::labelsPerRound); ++i)
            group.insert(group.begin() + dice_.below(static_cast<int>(i) + 1), ranked[i].second);
        return group;
    }

    void rearrange(const std::vector<int>& group) {
        const std::vector<const Place*> before = chosen_;
        double gain = 0;
        for (const int label : group)
            gain += costOf(label, *std::exchange(chosen_[label], nullptr));
        // Only a fault is worth leaving the best places for.
        constexpr double widestNoise = 25;
        const double noise = gain >= tuning::faultCost ? widestNoise * dice_.fraction() : 0;
        for (const int label : group)
            gain -= insert(label, noise);
        if (gain <= 0)
            chosen_ = before;
    }

    const std::vector<Label>& labels_;
    std::vector<std::vector<Place>> places_;
    std::vector<const Place*> chosen_;
    std::vector<int> movable_;
    Dice dice_{1};
};

} // namespace

std::vector<Placement> solve(const Problem& problem) {
    Search search(problem);
    search.run();
    return search.placements();
}

} // namespace inlay::callouts
