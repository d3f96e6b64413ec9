#pragma once

#include "ui/canvas/tool.h"

namespace inlay::ui {

struct Editor;

/// The gesture of a press on a selected element: it moves the selection, or in a grid takes the element to
/// another cell. A mere click selects that element alone.
std::unique_ptr<Gesture> dragElement(Editor& editor, const QString& id, const Pointer& start);

} // namespace inlay::ui
