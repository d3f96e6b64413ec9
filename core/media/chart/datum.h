#pragma once

#include "core/media/drawing.h"

#include <QString>

#include <optional>

namespace inlay {

/// Where on the chart's canvas the first mark lies whose datum satisfies a Vega expression, which may use the
/// chart's parameters. Nothing if there is none, or if the drawing is no chart.
/// It may wait for the chart helper, so keep it off the GUI thread. Throws InputError.
std::optional<Vec2> locateDatum(const Drawing& chart, const QString& expression);

} // namespace inlay
