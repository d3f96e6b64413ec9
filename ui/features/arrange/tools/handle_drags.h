#pragma once

#include "core/geometry/pose.h"
#include "ui/canvas/tool.h"

namespace inlay::ui {

struct Editor;

/// The box around the selection that carries the handles.
struct HandleFrame {
    Pose pose;
    bool hasSides = false;    ///< its width and height can change apart
    bool enlarges = false;    ///< a corner keeps its proportions, and makes the content grow too
    bool aboutCentre = false; ///< a layout decides where it goes
    bool turns = true;
};

/// Drags the handle at `share` of the frame. Shift keeps the proportions, and Alt the centre.
std::unique_ptr<Gesture> dragToResize(Editor& editor, const HandleFrame& frame, Vec2 share,
                                      const Pointer& start);
/// Shift turns in steps of 15 degrees.
std::unique_ptr<Gesture> dragToRotate(Editor& editor, const HandleFrame& frame, const Pointer& start);

} // namespace inlay::ui
