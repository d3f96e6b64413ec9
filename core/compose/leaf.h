#pragma once

#include "core/compose/arranger.h"
#include "core/media/chart/leaf_chart.h"

namespace inlay {

ChartContext chartContext(const Context& context);

/// A picture, chart, text or placeholder in a cell of that size. Throws InputError.
Fragment placeLeaf(const Node& leaf, Size size, const Context& context);

/// A marked placeholder for a node that failed, with `message` as its problem.
Fragment placeBrokenElement(const Node& node, Size size, const QString& message, const Context& context);

} // namespace inlay
