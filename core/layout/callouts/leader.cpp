#include "core/layout/callouts/leader.h"

#include "core/geometry/axis.h"
#include "core/layout/callouts/tuning.h"

namespace inlay::callouts {
namespace {

double cross(Vec2 a, Vec2 b) {
    return a.x * b.y - a.y * b.x;
}

bool segmentTouches(Vec2 from, Vec2 to, const Box& box) {
    Interval within{0, 1};
    for (const Axis axis : axes) {
        const Interval side = intervalOf(box, axis);
        const double start = along(from, axis);
        const double run = along(to, axis) - start;
        if (run == 0 && (start < side.from || start > side.to))
            return false;
        if (run != 0) {
            const auto [enters, leaves] = std::minmax({(side.from - start) / run, (side.to - start) / run});
            within = {std::max(within.from, enters), std::min(within.to, leaves)};
        }
    }
    return within.from <= within.to;
}

double distanceToSegment(Vec2 point, Vec2 from, Vec2 to) {
    const Vec2 run = to - from;
    const double share = dot(run, run) > 0 ? std::clamp(dot(point - from, run) / dot(run, run), 0.0, 1.0) : 0;
    return length(from + run * share - point);
}

/// Lines that all but touch look as if they did.
bool segmentsMeet(Vec2 a, Vec2 b, Vec2 c, Vec2 d, double clearance) {
    if ((cross(b - a, c - a) > 0) != (cross(b - a, d - a) > 0) &&
        (cross(d - c, a - c) > 0) != (cross(d - c, b - c) > 0))
        return true;
    return std::min({distanceToSegment(a, c, d), distanceToSegment(b, c, d), distanceToSegment(c, a, b),
                     distanceToSegment(d, a, b)}) < clearance;
}

constexpr double clearance = 4;

} // namespace

Side sideOf(const Box& label, Vec2 site) {
    // A leader leaves from the side unless it would be steeper than this.
    constexpr double steepest = 1.7;
    const double across = std::max(label.x - site.x, site.x - label.right());
    const double down = std::max(label.y - site.y, site.y - label.bottom());
    if (across * steepest >= down && across > 0)
        return site.x > label.x ? Side::Left : Side::Right;
    return site.y > label.centre().y ? Side::Top : Side::Bottom;
}

Leader::Leader(const Label& label, const Box& box) {
    const Box around = box.grown(tuning::leaderGap * label.fontSize);
    const Vec2 site = label.site;
    if (!label.hasLeader || around.contains(site))
        return;
    const Side side = sideOf(around, site);
    const Axis axis = side == Side::Left || side == Side::Right ? Across : Down;
    const Axis other = axis == Across ? Down : Across;
    const Interval edge = intervalOf(box, other);

    Vec2 start;
    along(start, axis) =
        side == Side::Left || side == Side::Top ? intervalOf(around, axis).to : intervalOf(around, axis).from;
    along(start, other) = !label.firstLine ? std::clamp(along(site, other), edge.from, edge.to)
                          : axis == Across ? box.y + *label.firstLine
                                           : edge.middle();
    points_[count_++] = start;

    // Straight out from the label, and then at 45 degrees if there is room.
    const double run = along(site, axis) - along(start, axis);
    const double aside = std::abs(along(site, other) - along(start, other));
    const double stub = std::max(std::abs(run) - aside, tuning::shortestStub * label.fontSize);
    if (label.bends && aside > 1 && stub < std::abs(run)) {
        Vec2 bend = start;
        along(bend, axis) += std::copysign(stub, run);
        points_[count_++] = bend;
    }
    points_[count_++] = site;
    bounds_ = Box::between(start, site).grown(clearance);
}

double Leader::length() const {
    double total = 0;
    for (std::size_t i = 1; i < count_; ++i)
        total += inlay::length(points_[i] - points_[i - 1]);
    return total;
}

bool Leader::touches(const Box& box) const {
    for (std::size_t i = 1; i < count_ && bounds_.intersects(box); ++i) {
        if (segmentTouches(points_[i - 1], points_[i], box))
            return true;
    }
    return false;
}

bool Leader::crosses(const Leader& other) const {
    if (count_ == 0 || other.count_ == 0 || !bounds_.intersects(other.bounds_))
        return false;
    const double apart = inlay::length(points().back() - other.points().back());
    for (std::size_t i = 1; i < count_; ++i) {
        for (std::size_t k = 1; k < other.count_; ++k) {
            const bool bothEnd = i + 1 == count_ && k + 1 == other.count_;
            if (!(bothEnd && apart < 1) && segmentsMeet(points_[i - 1], points_[i], other.points_[k - 1],
                                                        other.points_[k], std::min(clearance, apart / 2)))
                return true;
        }
    }
    return false;
}

} // namespace inlay::callouts
