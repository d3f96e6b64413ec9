#include "core/layout/content/free_space.h"

#include "core/layout/content/constraints.h"

#include <queue>

namespace inlay::content {
namespace {

/// A search that fails has covered the whole area. After a few, the area is taken to be full.
constexpr std::size_t mostFailures = 16;

bool liesWithin(const Element& element, Vec2 offset, const Box& area) {
    constexpr double rounding = 0.01;
    const Box ink = element.at(offset).bounds();
    // Traced ink overhangs by up to a cell, which must not count against an element that is set flush.
    const Box allowed = area.grown(element.fixed ? element.ink->pitch() : rounding);
    return allowed.contains(ink.origin()) && allowed.contains({ink.right(), ink.bottom()});
}

/// How far an element at `offset` is from keeping its margins. The search ends once that exceeds `enough`.
double intrusion(const Problem& problem, std::span<const Vec2> offsets, const Element& element, Vec2 offset,
                 std::span<const int> obstacles, double enough) {
    double deepest = 0;
    for (const int index : obstacles) {
        const Element& other = problem.elements[index];
        const double margin = marginBetween(element, other);
        deepest = std::max(deepest, margin - gapBetween(other.at(offsets[index]), element.at(offset), margin,
                                                        margin - enough));
        if (deepest > enough)
            break;
    }
    return deepest;
}

std::vector<int> unanchored(const Problem& problem) {
    std::vector<int> indices;
    for (int i = 0; i < std::ssize(problem.elements); ++i)
        if (!problem.elements[i].anchor)
            indices.push_back(i);
    return indices;
}

/// A box of offsets that is still to be searched.
struct Patch {
    Box box;
    double distance; ///< from the wish to its nearest point

    bool operator<(const Patch& other) const { return distance > other.distance; }
};

std::pair<Box, Box> halves(const Box& box) {
    const Box first =
        box.w > box.h ? Box{box.x, box.y, box.w / 2, box.h} : Box{box.x, box.y, box.w, box.h / 2};
    return {first, first.translated({box.w - first.w, box.h - first.h})};
}

} // namespace

// Branch and bound, nearest patches first. Moving by d changes no gap by more than d, so an intrusion deeper
// than a patch's radius rules out the whole patch.
std::optional<Vec2> nearestFreeOffset(const Problem& problem, std::span<const Vec2> offsets, int element,
                                      std::span<const int> obstacles, Vec2 wish) {
    constexpr int mostProbes = 150'000;
    const Element& subject = problem.elements[element];
    const Box room = offsetsWithin(subject, problem.area);
    if (!liesWithin(subject, room.centre(), problem.area))
        return std::nullopt;
    const double finest = std::max(subject.ink->pitch() / 2, length({room.w, room.h}) / 2000);

    std::optional<Vec2> best;
    double bestDistance = std::numeric_limits<double>::infinity();
    std::priority_queue<Patch> patches;
    const auto enqueue = [&](const Box& box) { patches.push({box, length(nearestIn(box, wish) - wish)}); };
    enqueue(room);
    enqueue(Box::around(nearestIn(room, wish), {}));
    for (int probe = 0; probe < mostProbes && !patches.empty() && patches.top().distance < bestDistance;
         ++probe) {
        if (problem.stop.stop_requested())
            break;
        const Box box = patches.top().box;
        patches.pop();
        const double radius = length({box.w, box.h}) / 2;
        const double depth = intrusion(problem, offsets, subject, box.centre(), obstacles, radius);
        if (depth <= 0 && length(box.centre() - wish) < bestDistance) {
            best = box.centre();
            bestDistance = length(*best - wish);
        }
        if (depth <= radius && radius > finest) {
            const auto [first, second] = halves(box);
            enqueue(first);
            enqueue(second);
        }
    }
    return best;
}

std::vector<int> relocateOffenders(const Problem& problem, std::span<Vec2> offsets) {
    const auto& elements = problem.elements;
    std::vector<int> order = unanchored(problem);
    std::ranges::stable_sort(order, {},
                             [&](int i) { return std::pair(elements[i].free(), -elements[i].ink->area()); });

    std::vector<int> placed;
    std::vector<int> offenders;
    for (const int i : order) {
        const bool sound = liesWithin(elements[i], offsets[i], problem.area) &&
                           intrusion(problem, offsets, elements[i], offsets[i], placed, 0) <= 0;
        if (sound || elements[i].fixed)
            placed.push_back(i);
        if (!sound)
            offenders.push_back(i);
    }

    std::vector<int> misfits;
    std::size_t failures = 0;
    for (const int i : offenders) {
        const bool search = elements[i].free() && failures < mostFailures;
        if (const auto offset =
                search ? nearestFreeOffset(problem, offsets, i, placed, offsets[i]) : std::nullopt) {
            offsets[i] = *offset;
            placed.push_back(i);
        } else {
            misfits.push_back(i);
            failures += search ? 1 : 0;
        }
    }
    return misfits;
}

void unpileTexts(const Problem& problem, std::span<const int> misfits, std::span<Vec2> offsets) {
    const auto& elements = problem.elements;
    double foot = problem.area.y;
    for (std::size_t i = 0; i < elements.size(); ++i)
        foot = std::max(foot, elements[i].at(offsets[i]).bounds().bottom());
    for (const int i : misfits) {
        if (!elements[i].isText || elements[i].fixed)
            continue;
        for (int other = 0; other < std::ssize(elements); ++other) {
            if (other == i || !elements[other].isText ||
                gapBetween(elements[i].at(offsets[i]), elements[other].at(offsets[other]), 0) >= 0)
                continue;
            offsets[i].y = foot + elements[i].margin - elements[i].ink->bounds().y;
            foot = elements[i].at(offsets[i]).bounds().bottom();
            break;
        }
    }
}

bool marginsHold(const Problem& problem, std::span<const Vec2> offsets) {
    const auto& elements = problem.elements;
    const auto clear = [&](const std::pair<int, int>& pair) {
        const auto [a, b] = pair;
        return (elements[a].fixed && elements[b].fixed) ||
               intrusion(problem, offsets, elements[a], offsets[a], {&pair.second, 1}, 0) <= 0;
    };
    const auto inside = [&](int i) {
        return elements[i].fixed || liesWithin(elements[i], offsets[i], problem.area);
    };
    return std::ranges::all_of(unanchored(problem), inside) &&
           std::ranges::all_of(nearPairs(problem, offsets, 0), clear);
}

std::vector<int> placeAnchored(const Problem& problem, std::span<Vec2> offsets) {
    const auto& elements = problem.elements;
    std::vector<std::pair<int, int>> byDepth;
    for (int i = 0; i < std::ssize(elements); ++i) {
        int depth = 0;
        for (int link = i; elements[link].anchor; link = elements[link].anchor->host)
            ++depth;
        if (depth > 0)
            byDepth.emplace_back(depth, i);
    }
    std::ranges::sort(byDepth);

    std::vector<int> placed = unanchored(problem);
    std::vector<int> misfits;
    for (const auto& [depth, i] : byDepth) {
        const Anchor& anchor = *elements[i].anchor;
        const Vec2 wish = offsets[anchor.host] + anchor.point - elements[i].ink->bounds().centre();
        const auto offset = misfits.size() < mostFailures
                                ? nearestFreeOffset(problem, offsets, i, placed, wish)
                                : std::nullopt;
        offsets[i] = offset.value_or(elements[i].home);
        (offset ? placed : misfits).push_back(i);
    }
    return misfits;
}

} // namespace inlay::content
