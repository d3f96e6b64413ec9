#pragma once

#include "core/media/drawing.h"

#include <QString>

#include <optional>

namespace inlay {

/// Where on the chart's canvas the first mark lies whose datum satisfies a Vega expression, which may use the
/// chart's parameters. Nothing if there is none, or if the drawing is no chart.
/// It may wait for the chart helper, so keep it off the GUI thread. Throws InputError.
std::optional<Vec2> locateDatum(const Drawing& chart, const QString& expression);

/// The reverse: an expression for the mark at that point of the canvas, by as few of its datum's fields as
/// tell it from the others. Nothing if no mark is near. It too may wait, and throws InputError.
QString datumAt(const Drawing& chart, Vec2 point);

} // namespace inlay
