#pragma once

#include "core/media/chart/chart.h"
#include "core/media/sources.h"

namespace inlay {

using DataReader = std::function<SourceFile(const QString& url)>;

/// Reads what the chart may read. Both arguments must outlive it.
DataReader dataReaderFor(const Chart& chart, Sources& sources);

/// One of the tasks in resources/chart/main.js.
QJsonObject requestFor(const char* task, const Chart& chart, Size size = {});

/// Runs a request about that chart, and answers the helper's questions about text widths and files.
/// Throws InputError, naming the chart, or Cancelled.
QJsonObject runChartRequest(const ChartEngine& engine, const QJsonObject& request, const Chart& chart,
                            const DataReader& readData, const std::stop_token& stop = {});

/// From the first two numbers of an array.
Size sizeIn(const QJsonValue& numbers);

} // namespace inlay
