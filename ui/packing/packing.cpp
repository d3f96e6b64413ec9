#include "ui/packing/packing.h"

#include "ui/packing/order_overlay.h"
#include "ui/packing/sections.h"
#include "ui/window/editor.h"

namespace inlay::ui {

void addPacking(Editor& editor) {
    editor.canvas.addTool(makeOrderOverlay(editor));
}

std::vector<Section> packingSections() {
    return {orderSection(), packedElementSection(), plateSection()};
}

} // namespace inlay::ui
