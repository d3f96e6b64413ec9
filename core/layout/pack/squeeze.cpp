#include "core/layout/pack/squeeze.h"

#include <numbers>

namespace inlay::pack {
namespace {

/// Calls `found(distance, point)` with the nearest point of each run of the outline that comes below `limit`.
/// `distanceAt` takes the outline's own points, and changes by at most `scale` for each unit between them.
template <class Distance, class Found>
void probe(const Silhouette& shape, double scale, double limit, double slack, Look look,
           const Distance& distanceAt, const Found& found) {
    const auto tooFar = [&](Vec2 centre, double radius) {
        return distanceAt(centre) - radius * scale - slack >= limit;
    };
    shape.forEachRun(
        tooFar,
        [&](std::span<const Vec2> run) {
            if (look == Look::Rough)
                run = run.subspan(run.size() / 2, 1);
            double least = limit;
            Vec2 nearest;
            for (const Vec2 point : run) {
                const double distance = distanceAt(point);
                if (distance < least) {
                    least = distance;
                    nearest = point;
                }
            }
            if (least < limit)
                found(least, nearest);
        },
        look == Look::Exact);
}

double pitchOf(const Body& body) {
    return body.shape().pitch() * body.scale();
}

} // namespace

void Squeeze::addNeighbour(const Body& other) {
    const auto press = [&](const Body& guest, const Body& host, double sign) {
        const double allowance = outlineError * pitchOf(guest) + fieldError * pitchOf(host);
        // From the guest's units straight to the host's.
        const Vec2 origin = host.toOwn(guest.toPage({}));
        const Vec2 across = host.toOwn(guest.toPage({1, 0})) - origin;
        const DistanceField& field = host.shape().field();
        const auto distanceAt = [&](Vec2 p) {
            return field.at({origin.x + across.x * p.x - across.y * p.y,
                             origin.y + across.y * p.x + across.x * p.y}) *
                   host.scale();
        };
        probe(guest.shape(), guest.scale(), margin_ + allowance, pitchOf(host) / 2, look_, distanceAt,
              [&](double distance, Vec2 own) {
                  const Vec2 point = guest.toPage(own);
                  addSpring(distance - allowance, host.outwardAt(point) * sign, point);
              });
    };
    press(body_, other, 1);
    press(other, body_, -1);
}

void Squeeze::addWalls(const Container& container, double gap) {
    const double limit = (margin_ - gap) / wallCloseness;
    const Silhouette* region = container.region();
    const double allowance = outlineError * pitchOf(body_);
    probe(
        body_.shape(), body_.scale(), limit + allowance, region ? region->pitch() / 2 : 0, look_,
        [&](Vec2 own) { return container.clearance(body_.toPage(own)); },
        [&](double clearance, Vec2 own) {
            const Vec2 point = body_.toPage(own);
            addSpring(gap + (clearance - allowance) * wallCloseness, container.inward(point) * wallCloseness,
                      point);
        });
    if (!region)
        return;
    // A hole in the region may lie wholly under the body, far from its outline.
    probe(
        *region, 1, limit, pitchOf(body_) / 2, look_, [&](Vec2 point) { return body_.distanceTo(point); },
        [&](double distance, Vec2 point) {
            addSpring(gap + distance * wallCloseness, -body_.outwardAt(point) * wallCloseness, point);
        });
}

void Squeeze::addSpring(double gap, Vec2 slope, Vec2 point) {
    const double compression = margin_ - gap;
    const Vec2 arm = (point - body_.position()) / body_.radius();
    const double turn = arm.x * slope.y - arm.y * slope.x;
    leastGap_ = std::min(leastGap_, gap);
    energy_ += compression * compression;
    springs_ += 1;
    force_[0] += compression * slope.x;
    force_[1] += compression * slope.y;
    force_[2] += compression * turn;
    stiffness_[0] += slope.x * slope.x;
    stiffness_[1] += slope.x * slope.y;
    stiffness_[2] += slope.y * slope.y;
    stiffness_[3] += slope.x * turn;
    stiffness_[4] += slope.y * turn;
    stiffness_[5] += turn * turn;
}

Placement Squeeze::relieved(bool mayTurn) const {
    constexpr double dampingShare = 0.08;
    constexpr double longestMove = 0.25; // in radii
    if (springs_ == 0)
        return body_.placement();
    const double damping = dampingShare * springs_;
    // The turn is eliminated first, which leaves two equations.
    const double perTurn = mayTurn ? 1 / (stiffness_[5] + damping) : 0;
    const Vec2 coupling{stiffness_[3], stiffness_[4]};
    const double xx = stiffness_[0] + damping - coupling.x * coupling.x * perTurn;
    const double xy = stiffness_[1] - coupling.x * coupling.y * perTurn;
    const double yy = stiffness_[2] + damping - coupling.y * coupling.y * perTurn;
    const Vec2 force = Vec2{force_[0], force_[1]} - coupling * (force_[2] * perTurn);
    const Vec2 shift = Vec2{yy * force.x - xy * force.y, xx * force.y - xy * force.x} / (xx * yy - xy * xy);
    const double arc = (force_[2] - dot(coupling, shift)) * perTurn;

    const double reach = longestMove * body_.radius() + margin_ / 2;
    const double share = reach / std::max(reach, length(shift) + std::abs(arc));
    return {body_.position() + shift * share,
            body_.placement().angle + arc * share / body_.radius() * 180 / std::numbers::pi};
}

} // namespace inlay::pack
