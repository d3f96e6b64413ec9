#include "ui/features/pictures/pictures.h"

#include "ui/features/pictures/adjusting.h"
#include "ui/features/pictures/splitting.h"

namespace inlay::ui {

void addPictures(Editor& editor) {
    addSplitting(editor);
    editor.sections.add(SectionRank::Content, {sourceSection(), placeholderSection()});
    addAdjusting(editor);
    editor.sections.add(SectionRank::Details, {splitSection()});
}

} // namespace inlay::ui
