#include "ui/features/arrange/tools/tools.h"

#include "ui/shell/editor.h"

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
}

} // namespace inlay::ui
