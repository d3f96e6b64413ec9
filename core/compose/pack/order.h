#pragma once

#include "core/document/properties.h"
#include "core/layout/pack/rule.h"

namespace inlay::packing {

/// By pack::Direction, as documents and flags write them.
inline constexpr std::array directionNames{"right",   "left",   "down",      "up",
                                           "outward", "inward", "clockwise", "anticlockwise"};

/// A feature, by name, and the way in which it grows.
struct OrderTerm {
    QString feature;
    pack::Direction direction = pack::Direction::Right;

    bool operator==(const OrderTerm&) const = default;
};

/// A rule as documents and people know it. Without terms, elements lie by similarity.
struct Order {
    std::vector<OrderTerm> terms;
    Vec2 centre{0.5, 0.5}; ///< as shares of the container's box
    double tilt = 0;

    bool radial() const { return !terms.empty() && pack::isRadial(terms.front().direction); }
    bool operator==(const Order&) const = default;
};

/// Whether one rule can hold both: they are across and down, or outward and around.
bool goTogether(pack::Direction first, pack::Direction second);

/// What a group's `order`, `orderCentre` and `orderTilt` say. Throws InputError.
Order readOrder(const Properties& group);
void writeOrder(Properties& group, const Order& order);
/// Leaves the rule to the pins again.
void removeOrder(Properties& group);

/// Such as "top to bottom".
QString inWords(pack::Direction direction);
/// Such as "size, top to bottom".
QString inWords(const Order& order);

} // namespace inlay::packing
