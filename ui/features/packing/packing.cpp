#include "ui/features/packing/packing.h"

#include "ui/features/packing/order_overlay.h"
#include "ui/features/packing/sections.h"
#include "ui/features/packing/word_cloud_action.h"
#include "ui/shell/editor.h"

namespace inlay::ui {

void addPacking(Editor& editor) {
    editor.sections.add(SectionRank::Layout, {orderSection(), packedElementSection(), plateSection(),
                                              captionSection(), clusterSection()});
    addWordCloudAction(editor);
    editor.canvas.addTool(makeOrderOverlay(editor));
}

} // namespace inlay::ui
