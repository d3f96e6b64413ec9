#pragma once

#include "core/compose/ink.h"
#include "core/media/text/text_drawing.h"

namespace inlay {

/// An item's ink where it lies, for asking how far away it is. It is traced once for each drawing, however
/// that moves or turns.
class PlacedInk {
public:
    /// Distances are exact up to `reach`. A text's ink is the box around its letters.
    PlacedInk(const Item& item, const InkStyle& style, double reach, MediaLibrary& media);

    /// Empty if the item paints nothing.
    const Box& bounds() const { return bounds_; }
    /// Negative inside. Outside, it is never more than the real distance.
    double distanceTo(Vec2 point) const;

private:
    SilhouettePtr shape_;
    Box box_; ///< in place of a shape
    Transform toPage_;
    double scale_ = 1;
    Box bounds_;
};

/// The item's drawing if it is a text, or null.
const TextDrawing* textOf(const Item& item);

} // namespace inlay
