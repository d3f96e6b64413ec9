#pragma once

#include "core/document/node.h"
#include "core/media/chart/engine.h"
#include "core/media/drawing.h"

#include <QJsonArray>

// Vega-Lite charts. What takes an engine throws InputError, naming the chart, or Cancelled.

namespace inlay {

class Sources;

struct Chart {
    QJsonObject spec;
    QString name;       ///< for messages
    QString path;       ///< of its file; empty for an inline specification
    QJsonObject params; ///< values that replace its parameters' own
    bool gridInk = true;
    /// Overrides and tailoring, and the selections that it follows. resources/chart/globals.d.ts describes
    /// them.
    QJsonObject style;
    QJsonArray links;
    /// The fields that say how its tables are read.
    Properties reading;
};

struct LoadedChart {
    DrawingPtr drawing;
    QStringList warnings;
    /// Larger than the drawing only if the chart is tailored, and cannot be read at that size.
    Size wanted;
};

/// Whether it has a mark or views at its top.
bool looksLikeChart(const QJsonObject& json);

/// The size that Vega-Lite gives the chart by itself.
Size naturalChartSize(const Chart& chart, const ChartEngine& engine, Sources& sources,
                      const std::stop_token& stop = {});

/// The chart on a canvas of exactly that size, with nothing outside it and no background.
LoadedChart drawChart(const Chart& chart, Size size, const ChartEngine& engine, Sources& sources,
                      const std::stop_token& stop = {});

} // namespace inlay
