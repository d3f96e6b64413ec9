#pragma once

#include "core/document/document.h"
#include "core/scene/scene.h"
#include "ui/canvas/tool.h"

namespace inlay::ui {

class Canvas;
class Session;

/// Where a line ends: on an element, or else at a point of the page.
struct LineEnd {
    Vec2 point;
    QString holds;
};

/// The end that the pointer means. An arrow's holds on to the element under it, unless Ctrl is down or the
/// `other` end holds that too. Shift keeps the line to steps of 15 degrees, and it snaps to level and
/// upright.
LineEnd lineEndAt(const Canvas& canvas, const Pointer& pointer, const Node& line,
                  const std::optional<LineEnd>& other);

/// Makes the line run between those ends, in the group whose region that is.
void setLineEnds(Node& line, const std::array<LineEnd, 2>& ends, const Session& session, const Region& group);

/// Shades the element that an end would hold on to.
void paintHeld(QPainter& painter, const Canvas& canvas, const LineEnd& end);

/// Handles at the ends of the selected line.
std::unique_ptr<Tool> makeLineEndTool(Canvas& canvas);

} // namespace inlay::ui
