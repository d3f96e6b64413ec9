#pragma once

#include "core/document/fields/leaf.h"
#include "core/media/chart/chart.h"
#include "core/media/library.h"

// The charts of a document's leaves. Each answer is worked out only if the cache does not hold it.
// They throw InputError or Cancelled.

namespace inlay {

struct ChartContext {
    MediaLibrary& media;
    Sources& sources;
    std::stop_token stop;
    /// The page's colour, which backs a legend that lies on a plot.
    QColor paper;
};

/// A concatenation, taken apart by resources/chart/split.js.
struct ChartViews {
    QJsonObject tree;
    QJsonArray parts; ///< none if the chart has to stay whole
    QString background;
};

struct ChartTraits {
    Placeholder mark = Placeholder::Other;
    bool transposable = false;
    bool turnsLabels = false; ///< at a phone's width
    Size least;
};

/// The whole of the leaf's specification, whichever view it shows, and with its edits.
Chart wholeChartOf(const Node& leaf, Sources& sources);

std::shared_ptr<const LoadedChart> loadChart(const Node& leaf, Size size, const ChartContext& context);
std::shared_ptr<const ChartViews> loadChartViews(const Node& leaf, const ChartContext& context);
/// Of a leaf that is tailored.
std::shared_ptr<const ChartTraits> loadChartTraits(const Node& leaf, const ChartContext& context);

} // namespace inlay
