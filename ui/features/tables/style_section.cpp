#include "core/compose/data/graphic.h"
#include "core/document/fields/data.h"
#include "core/document/fields/group.h"
#include "ui/features/tables/sections.h"
#include "ui/shell/palette_rows.h"

namespace inlay::ui {
namespace {

void buildStyle(Form& form, const Subject& /*subject*/) {
    form.section(Form::tr("Labels"), Form::Fold::Closed);
    form.add(Form::tr("Show labels"), field::labels);
    form.addFont(Form::tr("Font"));
    NumberField size = field::fontSize;
    size.fallback = labelStyleOf({}).font.size;
    form.addTypeSize(Form::tr("Size"), size, 40);
    form.add(Form::tr("Colour"), field::color);
    form.explain(
        Form::tr("Of headers and the legend. A cell's label is black or white, whichever reads better."));

    form.section(Form::tr("Colours"), Form::Fold::Closed);
    addPaletteRows(form);
}

} // namespace

Section styleSection() {
    return {[](const Subject& subject) {
                return subject.allHave(Layout::Treemap) || subject.allHave(Layout::Units);
            },
            buildStyle};
}

} // namespace inlay::ui
