#include "core/layout/content/heaps.h"

namespace inlay::content {
namespace {

/// An element lies in a heap if its ink's box overlaps more than this many others.
constexpr int mostOverlaps = 12;
/// Boxes cannot be packed without waste.
constexpr double roomFactor = 1.3;

double roomFor(const Element& element) {
    return element.ink->bounds().grown(element.margin / 2).area();
}

void spreadOver(Problem& problem, std::span<int> heap, const Box& room) {
    if (heap.size() == 1) {
        Element& element = problem.elements[heap.front()];
        element.cell = room;
        element.home = room.centre() - element.ink->bounds().centre();
        return;
    }
    const Axis axis = room.w >= room.h ? Across : Down;
    std::ranges::stable_sort(heap, {}, [&](int i) { return along(problem.elements[i].cell.centre(), axis); });
    const std::size_t half = heap.size() / 2;
    std::array<double, 2> areas{};
    for (std::size_t k = 0; k < heap.size(); ++k)
        areas[k < half ? 0 : 1] += roomFor(problem.elements[heap[k]]);
    const Interval whole = intervalOf(room, axis);
    const double cut = whole.from + whole.length() * areas[0] / (areas[0] + areas[1]);
    Box part = room;
    setInterval(part, axis, {whole.from, cut});
    spreadOver(problem, heap.first(half), part);
    setInterval(part, axis, {cut, whole.to});
    spreadOver(problem, heap.subspan(half), part);
}

void spread(Problem& problem, std::span<int> heap) {
    Box all;
    double area = 0;
    for (const int i : heap) {
        all = united(all, problem.elements[i].cell);
        area += roomFactor * roomFor(problem.elements[i]);
    }
    const Size size = problem.area.size() * std::min(1.0, std::sqrt(area / problem.area.area()));
    const Box centres =
        Box::around(problem.area.centre(), {problem.area.w - size.w, problem.area.h - size.h});
    spreadOver(problem, heap, Box::around(nearestIn(centres, all.centre()), size));
}

} // namespace

void spreadHeaps(Problem& problem) {
    std::vector<Box> inks;
    for (const Element& element : problem.elements)
        inks.push_back(element.at(element.home).bounds());
    std::vector<int> buried;
    for (int i = 0; i < std::ssize(inks); ++i) {
        const auto overlaps = [&](const Box& other) { return other.intersects(inks[i]); };
        if (problem.elements[i].free() && std::ranges::count_if(inks, overlaps) - 1 > mostOverlaps)
            buried.push_back(i);
    }
    // A large picture with many labels on it is no heap.
    while (std::ssize(buried) > mostOverlaps) {
        std::vector<int> heap{buried.front()};
        buried.erase(buried.begin());
        for (std::size_t k = 0; k < heap.size(); ++k) {
            const auto apart = std::stable_partition(
                buried.begin(), buried.end(), [&](int i) { return !inks[i].intersects(inks[heap[k]]); });
            heap.insert(heap.end(), apart, buried.end());
            buried.erase(apart, buried.end());
        }
        if (std::ssize(heap) > mostOverlaps)
            spread(problem, heap);
    }
}

} // namespace inlay::content
