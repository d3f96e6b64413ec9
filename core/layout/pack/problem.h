#pragma once

#include "core/layout/pack/container.h"
#include "core/layout/pack/rule.h"

#include <optional>

namespace inlay::pack {

/// An empty circle.
struct Hole {
    Vec2 centre;
    double radius = 0;
};

struct Element {
    SilhouettePtr shape; ///< in the element's own units
    double scale = 1;    ///< from those to the page's, at the fill that is asked for
    double angle = 0;    ///< degrees clockwise
    double turn = 0;     ///< how many degrees it may turn either way from `angle`
    /// The place on the page that `pivot`, a point in the element's own units, is held at.
    std::optional<Vec2> pin;
    Vec2 pivot;
    Hole pocket;             ///< the widest in its own convex hull, and in its own units
    Vec2 rank;               ///< its place in the order along each dimension that has a term, from 0 to 1
    double mostGrowth = 1;   ///< it stays at this while the others grow on
    bool keepsSize = false;  ///< it does not grow or shrink with the others
    std::optional<Box> cell; ///< its cluster's part of the container, which its centre never leaves
};

/// What may shrink where pinned elements would overlap or leave the container.
enum class Yield { Nothing, Pinned, All };

/// How long a jam is worth searching for a denser arrangement, before all are shrunk.
enum class Effort { None, Some, Utmost };

struct Problem {
    std::vector<Element> elements;
    Container container;
    /// Where pinned elements may lie, if that is more: they may cover the gutters between clusters.
    std::optional<Container> roomForPins;
    double gap = 0; ///< the least distance between two elements
    Effort effort = Effort::None;
    Yield yield = Yield::All;
    Rule rule;
    unsigned seed = 1;

    bool hasClusters() const { return roomForPins.has_value(); }
    /// The side of the square that each element has to itself, on average.
    double spacing() const { return std::sqrt(container.area() / std::max<double>(1, elements.size())); }
};

struct Placement {
    Vec2 position; ///< of the shape's centre of gravity
    double angle = 0;

    bool operator==(const Placement&) const = default;
};

struct State {
    std::vector<Placement> placements;
    double growth = 1; ///< the one factor on every element's scale

    bool operator==(const State&) const = default;
};

} // namespace inlay::pack
