#pragma once

#include "core/compose/arranger.h"
#include "core/media/chart/leaf_chart.h"

namespace inlay {

ChartContext chartContext(const Context& context);

/// Each kind of leaf in a cell of that size. These throw InputError.
Fragment placePicture(const Node& leaf, Size size, const Context& context);
Fragment placeChart(const Node& leaf, Size size, const Context& context);
Fragment placeText(const Node& leaf, Size size, const Context& context);
Fragment placeWireframe(const Node& leaf, Size size, const Context& context);

/// A marked placeholder for a node that failed, with `message` as its problem.
Fragment placeBrokenElement(const Node& node, Size size, const QString& message, const Context& context);

} // namespace inlay
