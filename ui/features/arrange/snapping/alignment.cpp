#include "ui/features/arrange/snapping/alignment.h"

#include <map>
#include <numeric>

namespace inlay::ui {
namespace {

double slidingGap(const Footprint& first, const Footprint& second, PageAxis axis) {
    const double lane = std::max(first.pitch, second.pitch);
    const auto laneOf = [&](Vec2 point) { return std::lround(point.*across(axis) / lane); };
    std::map<long, double> fronts;
    for (const Vec2 point : first.outline) {
        double& front = fronts.try_emplace(laneOf(point), point.*axis).first->second;
        front = std::max(front, point.*axis);
    }
    std::optional<double> least;
    for (const Vec2 point : second.outline) {
        if (const auto front = fronts.find(laneOf(point)); front != fronts.end()) {
            const double gap = point.*axis - front->second - (first.pitch + second.pitch) / 2;
            least = std::min(least.value_or(gap), gap);
        }
    }
    // Inks that would pass each other are spaced by their boxes.
    return least.value_or(second.box.origin().*axis - first.box.pointAt({1, 1}).*axis);
}

} // namespace

std::vector<Vec2> alignmentShifts(std::span<const Footprint> prints, const Box& target, PageAxis axis,
                                  double share) {
    std::vector<Vec2> shifts(prints.size());
    for (std::size_t i = 0; i < prints.size(); ++i)
        shifts[i].*axis = (target.pointAt({share, share}) - prints[i].box.pointAt({share, share})).*axis;
    return shifts;
}

std::vector<Vec2> distributionShifts(std::span<const Footprint> prints, PageAxis axis) {
    std::vector<std::size_t> order(prints.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t i) { return prints[i].box.centre().*axis; });
    std::vector<double> gaps;
    for (std::size_t i = 1; i < order.size(); ++i)
        gaps.push_back(slidingGap(prints[order[i - 1]], prints[order[i]], axis));
    const double total = std::reduce(gaps.begin(), gaps.end());

    std::vector<Vec2> shifts(prints.size());
    for (std::size_t i = 1; i < gaps.size(); ++i)
        shifts[order[i]].*axis =
            shifts[order[i - 1]].*axis + total / static_cast<double>(gaps.size()) - gaps[i - 1];
    return shifts;
}

} // namespace inlay::ui
