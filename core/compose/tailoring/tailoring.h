#pragma once

#include "core/compose/arranger.h"
#include "core/document/fields/leaf.h"

// What retargeting asks of single views. A view that cannot be drawn gets the plain answer, and makeArranger
// reports its fault, so these throw only Cancelled. Answers are cached, and any thread may ask.

namespace inlay {

/// What a layout needs to know of a view before it gives it a box.
struct ViewTraits {
    Placeholder mark = Placeholder::Other; ///< `Text` also for a chart of nothing but text, such as a number
    bool transposable = false;
    /// About the smallest box in which it can be read. Zero where the view itself sets no limit.
    Size least;
    Size leastTransposed;
};

/// How much text shrinks or grows from one page to the other. It is the same for all views of a device.
double textScaleFor(Size desktop, Size device);

/// The view, leaf or group, with all its charts and texts marked to be drawn readably in whatever box they
/// get. Give it to makeArranger. `transposed` swaps a chart's axes.
Node tailored(Node view, double textScale, bool transposed = false);

/// Of a view that is tailored, and not transposed.
ViewTraits traitsOf(const Node& view, const Context& context);

/// `box` if the tailored view can be read in it, or else a larger size to try. It draws the view, so
/// makeArranger then finds it in the cache.
Size roomWanted(const Node& view, Size box, const Context& context);

} // namespace inlay
