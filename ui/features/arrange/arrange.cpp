#include "ui/features/arrange/arrange.h"

#include "ui/features/arrange/tools/tools.h"

namespace inlay::ui {

void addArrange(Editor& editor) {
    addArrangeActions(editor);
    addAlignActions(editor);
    addLayoutActions(editor);
    addTools(editor);
    editor.sections.add(SectionRank::Layout, {freeSection(), contentSection()});
    editor.sections.add(SectionRank::Grid, {gridSection()});
    editor.sections.add(SectionRank::Placement,
                        {alignmentSection(), placementSection(), elementWishesSection(), inkSection(),
                         anchorSection(), identitySection()});
}

} // namespace inlay::ui
