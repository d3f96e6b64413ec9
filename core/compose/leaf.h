#pragma once

#include "core/compose/arranger.h"
#include "core/media/chart/leaf_chart.h"
#include "core/media/picture.h"

namespace inlay {

ChartContext chartContext(const Context& context);

/// Each kind of leaf in a cell of that size. These throw InputError.
Fragment placePicture(const Node& leaf, Size size, const Context& context);
Fragment placeChart(const Node& leaf, Size size, const Context& context);
Fragment placeText(const Node& leaf, Size size, const Context& context);
Fragment placeWireframe(const Node& leaf, Size size, const Context& context);
Fragment placeShape(const Node& leaf, Size size, const Context& context);

/// Of a shape or a panel. It is the same drawing for as long as its look and size stay the same.
DrawingPtr shapeDrawing(const Node& node, Size size, const Context& context);
/// Cropped, flipped and coloured as the leaf says. Throws InputError.
std::shared_ptr<const Picture> pictureOf(const Node& leaf, const Context& context);

/// A marked placeholder for a node that failed, with `message` as its problem.
Fragment placeBrokenElement(const Node& node, Size size, const QString& message, const Context& context);

} // namespace inlay
