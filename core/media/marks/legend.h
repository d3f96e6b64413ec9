#pragma once

#include "core/media/drawing.h"
#include "core/media/text/text_style.h"

#include <vector>

namespace inlay {

struct LegendEntry {
    QString text;
    DrawingPtr key; ///< drawn as high as the text's line; may be null
};

DrawingPtr drawSwatch(const QColor& color);
/// The colours of rampColor, from left to right.
DrawingPtr drawRamp();

/// Entries in rows, as wide as `room` and as high as they need. Those that it has no height for are counted
/// in a last entry. Null if not one row fits.
DrawingPtr drawLegend(const std::vector<LegendEntry>& entries, TextStyle style, Size room);

} // namespace inlay
