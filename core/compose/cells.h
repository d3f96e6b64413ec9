#pragma once

#include "core/compose/arranger.h"
#include "core/document/edits.h"

namespace inlay {

/// A box of that size less its padding, which always leaves something.
Box paddedArea(Size size, double padding);

/// The cells of the group's visible children, by their frames or by flow and weight, in a box of that size.
/// A cell grows for the texts in it that do. What floats has none.
std::vector<Cell> cellsOf(const Node& group, Size size);

/// The cell at its node's `cellScale`, about the same centre.
Cell scaledCell(Cell cell);

} // namespace inlay
