#pragma once

#include "core/media/drawing.h"
#include "core/media/hierarchy/hierarchy.h"

#include <QColor>

#include <map>

namespace inlay {

/// A treemap's leaves. Lists go by node.
struct PaintedCells {
    Size size;
    std::shared_ptr<const Hierarchy> hierarchy;
    std::vector<Box> boxes;
    std::vector<QRgb> colors;
    /// Each lies in the top left corner of its cell.
    std::map<std::uint32_t, DrawingPtr> labels;
    /// Tells neighbours apart where no padding does.
    bool outlined = false;
    /// Starts every leaf's id.
    std::string idPrefix;
};

DrawingPtr drawCells(std::shared_ptr<const PaintedCells> cells);

/// What such a drawing was made from. Null for any other.
std::shared_ptr<const PaintedCells> cellsIn(const DrawingPtr& drawing);

} // namespace inlay
