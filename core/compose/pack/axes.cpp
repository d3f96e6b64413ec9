#include "core/compose/pack/axes.h"

namespace inlay::packing {
namespace {

/// How far a ray runs before it leaves the box.
double reachWithin(const Box& box, Vec2 from, Vec2 way) {
    const auto along = [](double step, double behind, double ahead) {
        return step == 0 ? std::numeric_limits<double>::infinity() : (step > 0 ? ahead : behind) / step;
    };
    return std::max(0.0, std::min(along(way.x, box.x - from.x, box.right() - from.x),
                                  along(way.y, box.y - from.y, box.bottom() - from.y)));
}

void drawStraight(Axis& axis, int dimension, const Box& box, double tilt, double offset) {
    axis.beside = tilt == 0;
    const Box around = box.grown(offset);
    if (axis.beside && dimension == 0) {
        axis.path = {{box.x, around.bottom()}, {box.right(), around.bottom()}};
    } else if (axis.beside) {
        axis.path = {{around.x, box.y}, {around.x, box.bottom()}};
    } else {
        const Vec2 way = rotated(dimension == 0 ? Vec2{1, 0} : Vec2{0, 1}, tilt);
        const Vec2 half = way * reachWithin(box, box.centre(), way);
        axis.path = {box.centre() - half, box.centre() + half};
    }
}

void drawRadial(Axis& axis, int dimension, const Box& box, double tilt) {
    constexpr int rings = 3;
    constexpr int arcStep = 3; // degrees
    constexpr int arcInset = 12;
    const double radius = std::min(box.w, box.h) / 2;
    const auto at = [&](double degrees, double distance) {
        return axis.centre + rotated({0, -distance}, tilt + degrees);
    };
    if (dimension == 0) {
        const Vec2 way = rotated({0, -1}, tilt);
        axis.path = {axis.centre,
                     at(0, std::clamp(reachWithin(box, axis.centre, way), radius / rings, radius))};
        for (int ring = 1; ring < rings; ++ring)
            axis.rings.push_back(radius * ring / rings);
        return;
    }
    for (int degrees = arcInset; degrees <= 360 - arcInset; degrees += arcStep)
        axis.path.push_back(at(degrees, radius));
}

} // namespace

QString Axis::caption() const {
    return least.isEmpty() ? name : QString("%1: %2 to %3").arg(name, least, most);
}

std::vector<Axis> axesOf(const Summary& summary, double offset) {
    constexpr double partingShare = 0.03; // between the halves of a mirrored axis
    const Order& order = summary.order;
    std::vector<Axis> axes;
    for (qsizetype i = 0; i < std::ssize(order.terms); ++i) {
        const OrderTerm& term = order.terms[i];
        Axis axis{.name = term.feature,
                  .least = summary.ends.value(2 * i),
                  .most = summary.ends.value(2 * i + 1),
                  .centre = summary.container.pointAt(order.centre)};
        if (term.direction == pack::Direction::Clusters || (i == 1 && order.nested()))
            continue;
        axis.direction = term.direction;
        if (order.nested())
            axis.name += ", then " + order.terms[1].feature;
        if (order.radial())
            drawRadial(axis, pack::dimensionOf(term.direction), summary.container, order.tilt);
        else
            drawStraight(axis, pack::dimensionOf(term.direction), summary.container, order.tilt, offset);
        const std::size_t first = axes.size();
        if (pack::courseOf(term.direction) == pack::Course::Mirrored) {
            const Vec2 middle = (axis.path.front() + axis.path.back()) / 2;
            for (const Vec2 end : std::exchange(axis.path, {}))
                axes.emplace_back(axis).path = {middle + (end - middle) * partingShare, end};
        } else {
            axes.push_back(std::move(axis));
        }
        for (std::size_t each = first; each < axes.size() && pack::isReversed(term.direction); ++each)
            std::ranges::reverse(axes[each].path);
    }
    return axes;
}

std::vector<Vec2> arrowHeadOf(const Axis& axis, double size) {
    constexpr double barbDegrees = 28;
    const Vec2 tip = axis.path.back();
    const Vec2 shaft = axis.path[axis.path.size() - 2] - tip;
    const Vec2 back = length(shaft) > 0 ? shaft * (size / length(shaft)) : Vec2{};
    return {tip + rotated(back, barbDegrees), tip, tip + rotated(back, -barbDegrees)};
}

} // namespace inlay::packing
