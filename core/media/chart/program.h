#pragma once

#include "core/media/drawing.h"

#include <QJsonObject>

#include <optional>
#include <stop_token>

namespace inlay {

/// All that Vega needs to run a chart just as it is drawn: a ChartProgram of resources/chart/globals.d.ts.
/// Nothing if the drawing is no chart. It may wait for the chart helper, so keep it off the GUI thread.
/// Throws InputError or Cancelled.
std::optional<QJsonObject> programOf(const Drawing& chart, const std::stop_token& stop = {});

} // namespace inlay
