#include "ui/features/text/text.h"

#include "core/document/fields/leaf.h"

namespace inlay::ui {
namespace {

void buildText(Form& form, const Subject& subject) {
    form.section(Form::tr("Text"));
    if (subject.nodes.size() == 1)
        form.addWide(Form::tr("Text"), textControl(form.bind(Form::tr("Text"), field::text)));
    form.add(Form::tr("Font"), fontControl(form.bind(Form::tr("Font"), field::font)));
    form.add(Form::tr("Size"), field::fontSize, {6, 120});
    form.add(Form::tr("Weight"), field::fontWeight, {100, 900, 100});
    form.add(Form::tr("Colour"), field::color);
    form.add(Form::tr("Align"), field::align,
             {{Form::tr("Left"), "align-left"},
              {Form::tr("Centre"), "align-center"},
              {Form::tr("Right"), "align-right"}});
    form.add(Form::tr("Vertical"), field::verticalAlign,
             {{Form::tr("Top"), "align-top"},
              {Form::tr("Middle"), "align-middle"},
              {Form::tr("Bottom"), "align-bottom"}});
    form.add(Form::tr("Italic"), field::italic);
    form.advanced();
    form.add(Form::tr("Line height"), field::lineHeight, {0.8, 2.5, 0.05});
    form.add(Form::tr("Tracking"), field::letterSpacing, {-5, 20, 0.1});
    form.add(Form::tr("Wrap lines"), field::wrap);
}

} // namespace

void addTextFeature(Editor& editor) {
    editor.sections.add(SectionRank::Content,
                        {{[](const Subject& subject) { return subject.allAre(NodeKind::Text); }, buildText}});
}

} // namespace inlay::ui
