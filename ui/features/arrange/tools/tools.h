#pragma once

#include "ui/canvas/canvas.h"

namespace inlay::ui {

struct Editor;

/// Gives the canvas all of the tools and overlays below.
void addTools(Editor& editor);

/// Marks empty cells, and says what to do on an empty page.
std::unique_ptr<Tool> makeEmptyCellOverlay(Editor& editor);
/// Draws the page's hints, and adds the actions that choose among them.
std::unique_ptr<Tool> makeHintOverlay(Editor& editor);
/// Selects by a click or a rubber band, and moves by dragging.
std::unique_ptr<Tool> makeSelectTool(Editor& editor);
/// Drags the dividers of grids.
std::unique_ptr<Tool> makeDividerTool(Editor& editor);
/// Resizes and turns the selection.
std::unique_ptr<Tool> makeHandleTool(Editor& editor);
/// Shows the rulers, and drags guides out of them.
std::unique_ptr<Tool> makeGuideTool(Editor& editor);
/// Marks pinned elements, and frees one on a click.
std::unique_ptr<Tool> makePinTool(Editor& editor);

} // namespace inlay::ui
