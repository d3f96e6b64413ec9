#pragma once

#include "core/compose/finishing/placed_ink.h"

// Sets text around ink, or within it.
namespace inlay {

/// Something that a text keeps clear of.
struct Obstacle {
    Item item;
    InkStyle style;
};

struct FlowRules {
    double margin = 0;
    bool grows = false; ///< the box gets as high as the lines need
    bool spreads =
        false; ///< the box widens towards a picture beside it, so that the lines follow its outline
};

/// A text's item with its lines set anew around the obstacles, which are in the same coordinates. It stays as
/// it is if none is near.
Item flowedAround(const Item& text, std::span<const Obstacle> obstacles, const FlowRules& rules,
                  MediaLibrary& media);

/// The same within a shape's outline, `inset` from it. The text's box is to cover the shape.
Item flowedInside(const Item& text, const Item& shape, double inset, MediaLibrary& media);

/// Whether the item is a shape or a panel that the box lies on, and so is no obstacle to it.
bool isGroundOf(const Item& item, const Node* node, const Box& box);

} // namespace inlay
