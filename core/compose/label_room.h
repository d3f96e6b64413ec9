#pragma once

#include "core/compose/arranger.h"
#include "core/document/floating.h"

namespace inlay {

/// Marks the figures whose size a layout decides, so that they leave room for their callouts' labels.
void reserveLabelRoom(Node& root, std::span<const Node> floating, PageKind page);

bool hasLabelRoom(const Node& figure);
/// What is left for the figure in a cell of that size. Its labels go beside it, or above and below if the
/// cell is narrow.
Box figureBoxIn(const Node& figure, Size cell);

/// The width of a label that has not been given one, in font sizes.
inline constexpr double usualLabelWidth = 11;

/// Lays the node out in that box, through `arrange`.
ArrangerPtr arrangeWithLabelRoom(const Node& node, Size size,
                                 const std::function<ArrangerPtr(Size)>& arrange);

} // namespace inlay
