#pragma once

#include "core/compose/ink.h"
#include "core/geometry/proximity.h"

namespace inlay::ui {

/// An item's ink on the page.
struct Ink {
    SilhouettePtr shape; ///< null if it paints nothing
    Vec2 offset;

    Placed placed(Vec2 shift = {}) const { return {shape.get(), offset + shift}; }
};

/// It is slow, so call it off the GUI thread. Distances are exact up to `reach`.
Ink inkOf(Item item, const InkStyle& style, double reach, MediaLibrary& media);

} // namespace inlay::ui
