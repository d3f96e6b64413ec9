#include "ui/tools/tools.h"

#include "ui/window/editor.h"

namespace inlay::ui {

void addTools(Editor& editor) {
    // From the bottom up.
    editor.canvas.addTool(makeEmptyCellOverlay(editor));
    editor.canvas.addTool(makeHintOverlay(editor));
    editor.canvas.addTool(makeSelectTool(editor));
    editor.canvas.addTool(makeDividerTool(editor));
    editor.canvas.addTool(makeHandleTool(editor));
    editor.canvas.addTool(makePinTool(editor));
    editor.canvas.addTool(makeGuideTool(editor));
    editor.canvas.addTool(makeFileDropTool(editor));
}

} // namespace inlay::ui
