#include "core/layout/content/constraints.h"

#include "core/geometry/pose.h"
#include "core/layout/content/adjacency.h"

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
        const double reach = element.margin + (range + gapAllowance(*element.ink, *element.ink)) / 2;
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
    std::vector<int> overlaps(offsets.size());
    std::vector<Constraint> constraints;
    for (const auto& [a, b] : nearPairs(problem, offsets, 2 * stride)) {
        if (problem.stop.stop_requested())
            break;
        if (overlaps[a] >= mostOverlapsEach && overlaps[b] >= mostOverlapsEach)
            continue;
        const Element& first = problem.elements[a];
        const Element& second = problem.elements[b];
        if (!first.free() && !second.free())
            continue;
        const double wanted = marginBetween(first, second) + marginCushion;
        const auto contacts =
            contactsBetween(first.at(offsets[a]), second.at(offsets[b]), wanted + 2 * stride);
        const auto closest = std::ranges::min_element(contacts, {}, &Contact::gap);
        if (closest != contacts.end() && closest->gap < -gapAllowance(*first.ink, *second.ink) / 3) {
            ++overlaps[a];
            ++overlaps[b];
            const Vec2 way = wayApart(problem, offsets, a, b);
            constraints.push_back({a, b, way / length(way), std::min(length(way), stride), closest->point});
            continue;
        }
        for (const Contact& contact : contacts)
            constraints.push_back(
                {a, b, contact.normal, std::min(wanted - contact.gap, stride), contact.point});
    }
    return constraints;
}

// Hildreth's method. Pushes add up and may be taken back, so it converges on the one nearest solution,
// whatever the order of the constraints; that is what keeps a symmetric layout symmetric.
void enforce(std::span<Constraint> constraints, const Problem& problem, std::span<const Vec2> offsets,
             std::span<const double> masses, std::span<Vec2> moves) {
    constexpr int mostSweeps = 60;
    constexpr double precision = 0.003;
    std::vector<double> yields;
    std::vector<Box> rooms;
    for (std::size_t i = 0; i < moves.size(); ++i) {
        const Element& element = problem.elements[i];
        yields.push_back(element.free() ? 1 / masses[i] : 0);
        rooms.push_back(element.free() ? offsetsWithin(element, problem.area).translated(-offsets[i])
                                       : Box{});
    }

    std::vector<Vec2> wallPushes(moves.size());
    for (int sweep = 0; sweep < mostSweeps; ++sweep) {
        double largest = 0;
        for (Constraint& c : constraints) {
            const double shortfall = c.least - dot(moves[c.second] - moves[c.first], c.normal);
            if (shortfall <= 0 && c.push == 0)
                continue;
            const double change = std::max(-c.push, shortfall / (yields[c.first] + yields[c.second]));
            c.push += change;
            moves[c.first] -= c.normal * (change * yields[c.first]);
            moves[c.second] += c.normal * (change * yields[c.second]);
            largest = std::max(largest, std::abs(change));
        }
        for (std::size_t i = 0; i < moves.size(); ++i) {
            const Vec2 unwalled = moves[i] - wallPushes[i];
            const Vec2 walled = nearestIn(rooms[i], unwalled);
            largest = std::max(largest, length(walled - moves[i]));
            moves[i] = walled;
            wallPushes[i] = walled - unwalled;
        }
        if (largest < precision)
            break;
    }
}

} // namespace inlay::content
