#pragma once

#include "core/document/properties.h"
#include "core/layout/pack/rule.h"

namespace inlay::packing {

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
    /// Whether its second term only orders what is equal in the first.
    bool nested() const {
        return terms.size() == 2 &&
               pack::dimensionOf(terms[0].direction) == pack::dimensionOf(terms[1].direction);
    }
    bool operator==(const Order&) const = default;
};

/// Whether one rule can hold both: both radial or neither, and mirrored only on dimensions of their own.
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
