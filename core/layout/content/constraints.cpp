#include "core/layout/content/constraints.h"

#include "core/geometry/pose.h"
#include "core/layout/content/adjacency.h"

#include <opencv2/core/utility.hpp>

namespace inlay::content {
namespace {

/// Contacts aim this far past the margin, so that what a step leaves unsolved does not break it.
constexpr double marginCushion = 0.2;

/// About the shortest move of `b` that frees its ink from that of `a`. Contacts cannot tell: where inks
/// cross, they point every way.
Vec2 wayApart(const Problem& problem, std::span<const Vec2> offsets, int a, int b) {
    constexpr int directions = 16;
    constexpr double growth = 1.4;
    const Element& first = problem.elements[a];
    const Element& second = problem.elements[b];
    const Placed still = first.at(offsets[a]);
    const Vec2 between = second.at(offsets[b]).bounds().centre() - still.bounds().centre();
    // Elements that lie exactly on top of each other each get a direction of their own.
    constexpr double goldenAngle = 137.50776;
    const Vec2 outwards =
        length(between) > 0 ? between / length(between) : rotated({1, 0}, goldenAngle * (b - a - 1));

    // How far the two can part before the edges of the area stop them.
    const auto room = [&](int i) {
        const Element& element = problem.elements[i];
        return element.free() ? offsetsWithin(element, problem.area).translated(-offsets[i]) : Box{};
    };
    const Box roomA = room(a);
    const Box roomB = room(b);
    const Box play =
        Box::around(roomB.centre() - roomA.centre(), {roomA.w + roomB.w, roomA.h + roomB.h}).grown(1);

    const double margin = marginBetween(first, second);
    const double farthest = length({problem.area.w, problem.area.h});
    for (int ring = 0; std::pow(growth, ring) < farthest; ++ring) {
        for (int k = 0; k < directions; ++k) {
            const int turns = k % 2 == 0 ? k / 2 : -(k + 1) / 2;
            const Vec2 move = rotated(outwards, turns * 360.0 / directions) * std::pow(growth, ring);
            if (play.contains(move) &&
                gapBetween(still, second.at(offsets[b] + move), margin, margin) >= margin)
                return move;
        }
    }
    return outwards;
}

struct Meeting {
    std::vector<Constraint> constraints;
    bool overlaps = false;
};

Meeting meetingOf(const Problem& problem, std::span<const Vec2> offsets, int a, int b, double stride) {
    const Element& first = problem.elements[a];
    const Element& second = problem.elements[b];
    if (!first.free() && !second.free())
        return {};
    const double wanted = marginBetween(first, second) + marginCushion;
    const double resting = restingGapBetween(first, second) + marginCushion;
    const auto contacts = contactsBetween(first.at(offsets[a]), second.at(offsets[b]), resting + 2 * stride);
    const auto closest = std::ranges::min_element(contacts, {}, &Contact::gap);
    if (closest != contacts.end() && closest->gap < -gapAllowance(*first.ink, *second.ink) / 3) {
        const Vec2 way = wayApart(problem, offsets, a, b);
        return {{{a, b, way / length(way), std::min(length(way), stride), closest->point}}, true};
    }
    // Only the margin pushes. The resting gap merely stops an approach.
    Meeting meeting;
    meeting.constraints.reserve(contacts.size());
    for (const Contact& contact : contacts) {
        const double least = std::max(wanted - contact.gap, std::min(0.0, resting - contact.gap));
        meeting.constraints.push_back({a, b, contact.normal, std::min(least, stride), contact.point});
    }
    return meeting;
}

} // namespace

Ordering::Ordering(const Problem& problem) {
    const auto& elements = problem.elements;
    std::vector<Box> inks;
    inks.reserve(elements.size());
    for (const Element& element : elements)
        inks.push_back(element.free() ? element.at(element.home).bounds() : Box{});
    for (const Link& link : linksBetween(inks)) {
        if (link.axis == Vec2{})
            continue;
        const Box& a = inks[link.first];
        const Box& b = inks[link.second];
        // Centres stay apart by half of the smaller element, which still lets it nest in the larger.
        const double apart = dot({std::min(a.w, b.w), std::min(a.h, b.h)}, link.axis) / 2;
        const Vec2 centres =
            elements[link.second].ink->bounds().centre() - elements[link.first].ink->bounds().centre();
        rules_.push_back({link.first, link.second, link.axis, apart - dot(centres, link.axis)});
    }
    for (int i = 0; i < std::ssize(elements); ++i) {
        const Box& own = elements[i].ink->bounds();
        if (!problem.header.empty() && std::ranges::count(problem.header, i) == 0)
            rules_.push_back({problem.header.front(),
                              i,
                              {0, 1},
                              elements[problem.header.front()].ink->bounds().y - own.y});
        if (!problem.footer.empty() && std::ranges::count(problem.footer, i) == 0)
            rules_.push_back({i,
                              problem.footer.front(),
                              {0, 1},
                              own.bottom() - elements[problem.footer.front()].ink->bounds().bottom()});
    }
    std::erase_if(rules_, [&](const Rule& rule) {
        return !elements[rule.first].free() || !elements[rule.second].free();
    });
}

void Ordering::constrain(std::span<const Vec2> offsets, double stride,
                         std::vector<Constraint>& constraints) const {
    for (const Rule& rule : rules_) {
        const double slack = dot(offsets[rule.second] - offsets[rule.first], rule.axis) - rule.least;
        // An order that is already lost is only kept from getting worse: forcing it could fight the margins.
        if (slack < 2 * stride)
            constraints.push_back({rule.first, rule.second, rule.axis, std::min(0.0, -slack)});
    }
}

std::vector<std::pair<int, int>> nearPairs(const Problem& problem, std::span<const Vec2> offsets,
                                           double range) {
    std::vector<std::pair<Box, int>> boxes;
    for (int i = 0; i < std::ssize(offsets); ++i) {
        const Element& element = problem.elements[i];
        const double reach = (element.unit < 0 ? element.margin : element.margin * betweenUnits) +
                             (range + gapAllowance(*element.ink, *element.ink)) / 2;
        if (!element.anchor)
            boxes.emplace_back(element.at(offsets[i]).bounds().grown(reach), i);
    }
    std::ranges::stable_sort(boxes, {}, [](const auto& entry) { return entry.first.x; });

    std::vector<std::pair<int, int>> pairs;
    for (auto a = boxes.begin(); a != boxes.end(); ++a)
        for (auto b = a + 1; b != boxes.end() && b->first.x < a->first.right(); ++b)
            if (a->first.intersects(b->first))
                pairs.emplace_back(std::minmax(a->second, b->second));
    return pairs;
}

std::vector<Constraint> marginConstraints(const Problem& problem, std::span<const Vec2> offsets,
                                          double stride) {
    // In a heap, every pair overlaps. A few of them tell each element its way out.
    constexpr int mostOverlapsEach = 12;
    constexpr std::size_t batchSize = 1024;
    constexpr double pairsToAStripe = 64;
    const std::vector<std::pair<int, int>> pairs = nearPairs(problem, offsets, 2 * stride);
    std::vector<int> overlaps(offsets.size());
    std::vector<Constraint> constraints;
    for (std::size_t first = 0; first < pairs.size() && !problem.stop.stop_requested(); first += batchSize) {
        const auto batch = std::span(pairs).subspan(first, std::min(batchSize, pairs.size() - first));
        std::vector<Meeting> meetings(batch.size());
        const auto meetRange = [&](const cv::Range& range) {
            for (int k = range.start; k < range.end; ++k) {
                const auto [a, b] = batch[k];
                if (overlaps[a] < mostOverlapsEach || overlaps[b] < mostOverlapsEach)
                    meetings[k] = meetingOf(problem, offsets, a, b, stride);
            }
        };
        cv::parallel_for_({0, static_cast<int>(batch.size())}, meetRange,
                          std::ceil(static_cast<double>(batch.size()) / pairsToAStripe));
        for (std::size_t k = 0; k < batch.size(); ++k) {
            overlaps[batch[k].first] += meetings[k].overlaps ? 1 : 0;
            overlaps[batch[k].second] += meetings[k].overlaps ? 1 : 0;
            std::ranges::copy(meetings[k].constraints, std::back_inserter(constraints));
        }
    }
    return constraints;
}

} // namespace inlay::content
