#pragma once

#include "core/media/chart/engine.h"
#include "core/media/sources.h"

namespace inlay {

/// Runs one request, and answers the helper's questions about text widths and files.
/// Throws InputError, naming `chartName`, or Cancelled.
QJsonObject runChartRequest(const ChartEngine& engine, const QJsonObject& request, const QString& chartName,
                            const std::function<SourceFile(const QString& url)>& readData,
                            const std::stop_token& stop = {});

} // namespace inlay
