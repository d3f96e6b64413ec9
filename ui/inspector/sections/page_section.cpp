#include "core/document/fields/page.h"
#include "ui/inspector/sections/sections.h"

namespace inlay::ui {

Section pageSection() {
    return {&Subject::isRoot, [](Form& form, const Subject& /*subject*/) {
                const auto side = [&form](const QString& name, const NumberField& field,
                                          const QString& prefix) {
                    Control control =
                        numberControl(form.bind(name, field), field.min, field.max, {.prefix = prefix});
                    control.widget->setAccessibleName(name);
                    return control;
                };
                form.setSubject({});
                form.section(Form::tr("Page"));
                form.add(Form::tr("Size"),
                         pairControl(side(Form::tr("Page width"), field::pageWidth, Form::tr("W  ")),
                                     side(Form::tr("Page height"), field::pageHeight, Form::tr("H  "))));
                form.add(Form::tr("Page margin"), field::pageMargin, {0, 200});
                form.add(Form::tr("Background"), field::background);
            }};
}

} // namespace inlay::ui
