#include "core/document/fields/leaf.h"
#include "core/document/fields/tailoring.h"
#include "ui/features/pictures/pictures.h"
#include "ui/session/queries.h"
#include "ui/shell/file_filters.h"
#include "ui/shell/sections.h"

#include "ui/features/pictures/adjusting.h"
#include <QFileInfo>

namespace inlay::ui {
namespace {

Binding<QString> bindSource(Form& form) {
    return form.bind<QString>(
        Form::tr("File"), [](const Properties& leaf) { return leaf.get(field::source); }, replaceSource);
}

void buildSource(Form& form, const Subject& subject) {
    form.section(subject.all(isChart) ? Form::tr("Chart") : Form::tr("Picture"));
    form.add(Form::tr("File"), fileControl(bindSource(form), elementFilter(), Form::tr("In the document")));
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

Section sourceSection() {
    return {[](const Subject& subject) { return subject.all(hasSource) && subject.nodes.size() == 1; },
            buildSource,
            [](const Subject& subject) { return QFileInfo(subject.first().get(field::source)).suffix(); }};
}

Section placeholderSection() {
    return {[](const Subject& subject) { return subject.allAre(NodeKind::Placeholder); }, buildPlaceholder};
}

} // namespace inlay::ui
