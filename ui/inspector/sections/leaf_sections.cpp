#include "core/document/fields/leaf.h"
#include "core/document/fields/tailoring.h"
#include "core/media/picture.h"
#include "ui/files/file_filters.h"
#include "ui/inspector/sections/sections.h"
#include "ui/session/queries.h"

#include <QFileInfo>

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

bool isBitmap(const Node& node) {
    return isPicture(node) && !isSvgFile(node.get(field::source));
}

Binding<QString> bindSource(Form& form) {
    const auto replace = [](Properties& leaf, const QString& link) {
        leaf.set(field::source, link);
        // These belong to the old chart, and would hide the new file.
        leaf.remove(field::chartSpec);
        leaf.remove(field::chartView);
    };
    return form.bind<QString>(
        Form::tr("File"), [](const Properties& leaf) { return leaf.get(field::source); }, replace);
}

void buildSource(Form& form, const Subject& subject) {
    form.section(subject.all(isChart) ? Form::tr("Chart") : Form::tr("Picture"));
    if (subject.nodes.size() == 1)
        form.add(Form::tr("File"),
                 fileControl(bindSource(form), elementFilter(), Form::tr("In the document")));
    if (subject.all(isBitmap)) {
        form.add(Form::tr("Cut out"), field::cutOut);
        form.explain(Form::tr("Removes a plain background from a photo."));
    }
}

void buildPlaceholder(Form& form, const Subject& /*subject*/) {
    form.section(Form::tr("Placeholder"));
    form.add(Form::tr("Stands for"), field::placeholder,
             {{Form::tr("Bar chart")},
              {Form::tr("Line chart")},
              {Form::tr("Area chart")},
              {Form::tr("Scatter plot")},
              {Form::tr("Map")},
              {Form::tr("Pie chart")},
              {Form::tr("Table")},
              {Form::tr("Text")},
              {Form::tr("Something else")}});
}

} // namespace

Section textSection() {
    return {[](const Subject& subject) { return subject.allAre(NodeKind::Text); }, buildText};
}

Section sourceSection() {
    return {[](const Subject& subject) {
                return subject.allAre(NodeKind::Source) &&
                       (subject.nodes.size() == 1 || subject.all(isBitmap));
            },
            buildSource,
            [](const Subject& subject) { return QFileInfo(subject.first().get(field::source)).suffix(); }};
}

Section placeholderSection() {
    return {[](const Subject& subject) { return subject.allAre(NodeKind::Placeholder); }, buildPlaceholder};
}

} // namespace inlay::ui
