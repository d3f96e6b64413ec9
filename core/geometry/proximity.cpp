#include "core/geometry/proximity.h"

#include <array>

namespace inlay {
namespace {

constexpr int sectorsPerQuarter = 6;
constexpr int sectorCount = 4 * sectorsPerQuarter;

/// Sectors are centred on the axes, so mirrored directions fall into mirrored sectors.
int sectorOf(Vec2 direction) {
    const double slant = direction.y / (std::abs(direction.x) + std::abs(direction.y));
    const double quarters = direction.x >= 0 ? 4 + slant : 2 - slant;
    return static_cast<int>(std::lround(quarters * sectorsPerQuarter)) % sectorCount;
}

/// Near the end of a straight edge the cells tilt its normal a little, which would set aligned shapes
/// sliding. On a ridge there is no normal, and any way out will do.
Vec2 straightened(Vec2 normal) {
    constexpr double mostTilt = 0.05;
    if (std::abs(normal.y) < mostTilt)
        return {std::copysign(1.0, normal.x), 0};
    return std::abs(normal.x) < mostTilt ? Vec2{0, std::copysign(1.0, normal.y)} : normal;
}

double allowanceFor(const Silhouette& outline, const Silhouette& field) {
    return outlineError * outline.pitch() + fieldError * field.pitch();
}

/// Calls `found(gap, point in the host's coordinates)` with the closest point of each run of the guest's
/// outline whose gap is below `limit`, which `found` may lower.
template <class Found>
void probeOutline(const Placed& guest, const Placed& host, const double& limit, const Found& found) {
    const DistanceField& field = host.shape->field();
    const Vec2 shift = guest.offset - host.offset;
    const double allowance = allowanceFor(*guest.shape, *host.shape);
    const double interpolationError = host.shape->pitch() / 2;
    const auto tooFar = [&](Vec2 centre, double radius) {
        return field.at(centre + shift) - radius - allowance - interpolationError >= limit;
    };
    guest.shape->forEachRun(tooFar, [&](std::span<const Vec2> run) {
        double least = std::numeric_limits<double>::infinity();
        Vec2 closest;
        for (const Vec2 point : run) {
            const double distance = field.at(point + shift);
            if (distance < least) {
                least = distance;
                closest = point;
            }
        }
        if (least - allowance < limit)
            found(least - allowance, closest + shift);
    });
}

bool boxesWithin(const Placed& a, const Placed& b, double limit) {
    return a.bounds().grown(std::max(0.0, limit) + gapAllowance(*a.shape, *b.shape)).intersects(b.bounds());
}

} // namespace

double gapAllowance(const Silhouette& a, const Silhouette& b) {
    return 1.25 * (a.pitch() + b.pitch());
}

double gapBetween(const Placed& a, const Placed& b, double limit, double enough) {
    if (!boxesWithin(a, b, limit))
        return limit;
    double least = limit;
    const auto narrow = [&](double gap, Vec2) {
        least = gap;
        limit = gap < enough ? -std::numeric_limits<double>::infinity() : gap;
    };
    probeOutline(b, a, limit, narrow);
    probeOutline(a, b, limit, narrow);
    return least;
}

std::vector<Contact> contactsBetween(const Placed& a, const Placed& b, double limit) {
    if (!boxesWithin(a, b, limit))
        return {};
    std::array<Contact, sectorCount> closest;
    closest.fill({limit, {}, {}});
    const auto probe = [&](const Placed& guest, const Placed& host, double sign) {
        probeOutline(guest, host, limit, [&](double gap, Vec2 point) {
            const Vec2 normal = straightened(host.shape->field().normalAt(point)) * sign;
            Contact& contact = closest[sectorOf(normal)];
            if (gap < contact.gap)
                contact = {gap, normal, point + host.offset};
        });
    };
    probe(b, a, 1);
    probe(a, b, -1);

    std::vector<Contact> contacts;
    std::ranges::copy_if(closest, std::back_inserter(contacts),
                         [&](const Contact& c) { return c.gap < limit; });
    return contacts;
}

} // namespace inlay
