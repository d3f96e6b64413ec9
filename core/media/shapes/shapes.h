#pragma once

#include "core/document/fields/surface.h"
#include "core/document/properties.h"
#include "core/geometry/pose.h"
#include "core/media/drawing.h"
#include <span>

namespace inlay {

struct LineLook {
    QColor color;
    double width = 1;
    Dash dash = Dash::Solid;
    EndMark start = EndMark::None;
    EndMark end = EndMark::None;
    QColor halo; ///< a thin edge along the line and its dot, which sets them off from a picture
};

LineLook lineLookOf(const Properties& line);

/// A shape, or a panel's background and border, within a canvas of that size.
DrawingPtr drawShape(const Properties& node, Size size);

/// The box that a line shape takes to run between two points, and the reverse.
Pose poseOfLine(Vec2 from, Vec2 to);
std::array<Vec2, 2> endsOfLine(const Pose& pose);

/// A line through the points, on a canvas that lies on `box`.
struct PlacedLine {
    DrawingPtr drawing;
    Box box;
};

/// There are at least two `points`.
PlacedLine drawLine(std::span<const Vec2> points, const LineLook& look);

} // namespace inlay
