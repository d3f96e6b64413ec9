#include "core/layout/pack/rule.h"

#include "core/geometry/pose.h"

#include "core/layout/pack/statistics.h"
#include <numbers>

namespace inlay::pack {

const Term* Rule::along(int dimension) const {
    const auto found =
        std::ranges::find(terms, dimension, [](const Term& term) { return dimensionOf(term.direction); });
    return found != terms.end() ? &*found : nullptr;
}

Vec2 Rule::wayAlong(Vec2 from, Vec2 to) const {
    const Vec2 a = parametersOf(from, radial(), centre, tilt);
    const Vec2 b = parametersOf(to, radial(), centre, tilt);
    const double second =
        radial() ? std::remainder(b.y - a.y, 1) * std::numbers::pi * (a.x + b.x) : b.y - a.y;
    return {along(0) ? b.x - a.x : 0, along(1) ? second : 0};
}

Vec2 parametersOf(Vec2 point, bool radial, Vec2 centre, double tilt) {
    const Vec2 offset = rotated(point - centre, -tilt);
    if (!radial)
        return offset;
    const double turns = std::atan2(offset.x, -offset.y) / (2 * std::numbers::pi);
    return {length(offset), fraction(turns)};
}

std::vector<double> keysOf(const Term& term, const Feature& feature) {
    std::vector<double> values = feature.values;
    for (double& value : values) {
        if (feature.kind == Feature::Kind::Cyclic) {
            value = fraction(value - term.cut);
        } else if (feature.kind == Feature::Kind::Category) {
            const auto listed = std::ranges::find(term.categories, value);
            value = (listed - term.categories.begin()) + (listed == term.categories.end() ? value : 0);
        }
    }
    std::vector<double> keys = ranksOf(values);
    for (double& key : keys) {
        key = std::isnan(key) ? 1 : key;
        key = isReversed(term.direction) ? 1 - key : key;
    }
    return keys;
}

std::vector<double> placesAlong(const Rule& rule, int dimension, std::span<const Feature> features) {
    const Term& first = *rule.along(dimension);
    std::vector<double> places = keysOf(first, features[first.feature]);
    if (const Term& last = rule.terms.back(); &last != &first && dimensionOf(last.direction) == dimension) {
        // Unequal keys differ by at least one part in their number.
        const std::vector<double> within = keysOf(last, features[last.feature]);
        for (std::size_t i = 0; i < places.size(); ++i)
            places[i] += within[i] / (4.0 * places.size());
        places = ranksOf(places);
    }
    if (courseOf(first.direction) == Course::Mirrored) {
        double side = 1;
        for (const int element : orderedBy(places.size(), [&](int i) { return places[i]; })) {
            side = -side;
            places[element] = 0.5 + side * places[element] / 2;
        }
    }
    return places;
}

} // namespace inlay::pack
