#include "ui/features/pictures/pictures.h"

#include "ui/features/pictures/adjusting.h"
#include "ui/features/pictures/cut_out_brush.h"
#include "ui/features/pictures/splitting.h"

namespace inlay::ui {

void addPictures(Editor& editor) {
    addSplitting(editor);
    editor.sections.add(SectionRank::Content, {sourceSection(), placeholderSection()});
    addAdjusting(editor);
    addCuttingOut(editor);
    editor.sections.add(SectionRank::Details, {splitSection()});
}

} // namespace inlay::ui
