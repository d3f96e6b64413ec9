#include "core/compose/data/graphic.h"
#include "core/document/fields/data.h"
#include "core/document/fields/group.h"
#include "core/media/marks/palette.h"
#include "ui/features/tables/sections.h"

namespace inlay::ui {
namespace {

void addPaletteColor(Form& form, int index) {
    const auto read = [index](const Properties& group) {
        return categoryColor(index, group.get(field::palette));
    };
    const auto write = [index](Properties& group, const QColor& color) {
        QList<QColor> palette = group.get(field::palette);
        while (palette.size() <= index)
            palette << categoryColor(palette.size());
        palette[index] = color;
        group.set(field::palette, palette);
    };
    const QString label = Form::tr("Colour %1").arg(index + 1);
    form.add(label, colorControl(form.bind<QColor>(label, read, write)));
}

void buildStyle(Form& form, const Subject& /*subject*/) {
    form.section(Form::tr("Labels"), Form::Fold::Closed);
    form.add(Form::tr("Show labels"), field::labels);
    form.add(Form::tr("Font"), fontControl(form.bind(Form::tr("Font"), field::font)));
    NumberField size = field::fontSize;
    size.fallback = labelStyleOf({}).font.size;
    form.add(Form::tr("Size"), size, {6, 40});
    form.add(Form::tr("Colour"), field::color);
    form.explain(
        Form::tr("Of headers and the legend. A cell's label is black or white, whichever reads better."));

    form.section(Form::tr("Colours"), Form::Fold::Closed);
    for (int index = 0; index < distinctColors; ++index)
        addPaletteColor(form, index);
}

} // namespace

Section styleSection() {
    return {[](const Subject& subject) {
                return subject.allHave(Layout::Treemap) || subject.allHave(Layout::Units);
            },
            buildStyle};
}

} // namespace inlay::ui
