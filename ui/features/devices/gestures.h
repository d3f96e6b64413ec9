#pragma once

#include "ui/canvas/tool.h"

namespace inlay::ui {

class DeviceScreen;

/// What a press there begins: resizing the device, moving an edge between views, or selecting a view and
/// moving it.
std::unique_ptr<Gesture> gestureAt(DeviceScreen& screen, const Pointer& pointer);
QCursor cursorAt(const DeviceScreen& screen, const Pointer& pointer);

} // namespace inlay::ui
