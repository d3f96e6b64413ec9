#include "core/document/fields/page.h"
#include "ui/features/editing/editing.h"
#include "ui/session/page_sizes.h"
#include "ui/shell/sections.h"

namespace inlay::ui {
namespace {

Size sizeOfPage(const Properties& page) {
    return {page.get(field::pageWidth), page.get(field::pageHeight)};
}

void resizePage(Properties& page, Size size, bool landscape) {
    if (landscape != (size.w > size.h))
        std::swap(size.w, size.h);
    page.set(field::pageWidth, size.w);
    page.set(field::pageHeight, size.h);
}

void addPresetRow(Form& form) {
    std::vector<Option> options{{Form::tr("Custom")}};
    for (const PagePreset& preset : pagePresets())
        options.push_back({preset.name});
    const auto read = [](const Properties& page) {
        const PagePreset* preset = presetOf(sizeOfPage(page));
        return preset != nullptr ? static_cast<int>(preset - pagePresets().data()) + 1 : 0;
    };
    const auto write = [](Properties& page, int index) {
        if (index == 0)
            return;
        const PagePreset& preset = pagePresets().at(index - 1);
        const Size before = sizeOfPage(page);
        // From one paper to another, the page lies as it did.
        const bool staysPaper = preset.isPaper() && page.get(field::pageUnit) != LengthUnit::Pixel;
        const Size model = staysPaper ? before : preset.size;
        resizePage(page, preset.size, model.w > model.h);
        page.set(field::pageUnit, preset.unit);
    };
    form.add(Form::tr("Format"),
             choiceControl(form.bind<int>(Form::tr("Page format"), read, write), options));
}

/// A length of the page, shown in the page's unit.
Control lengthControl(Form& form, const QString& name, const NumberField& field, LengthUnit unit,
                      NumberStyle style) {
    const double pixels = pixelsPer(unit);
    const auto read = [field, pixels](const Properties& page) { return page.get(field) / pixels; };
    const auto write = [field, pixels](Properties& page, double value) {
        page.set(field, std::clamp(value * pixels, field.min, field.max));
    };
    style.step = unit == LengthUnit::Inch ? 0.05 : 1;
    Control control =
        numberControl(form.bind<double>(name, read, write), field.min / pixels, field.max / pixels, style);
    control.widget->setAccessibleName(name);
    return control;
}

void addOrientationRow(Form& form) {
    const auto read = [](const Properties& page) { return sizeOfPage(page).w > sizeOfPage(page).h ? 1 : 0; };
    const auto write = [](Properties& page, int index) { resizePage(page, sizeOfPage(page), index == 1); };
    form.add(Form::tr("Orientation"), choiceControl(form.bind<int>(Form::tr("Orientation"), read, write),
                                                    {{Form::tr("Portrait")}, {Form::tr("Landscape")}}));
}

LengthUnit unitOfPage(const Subject& subject) {
    return subject.session.document().page.get(field::pageUnit);
}

void buildPage(Form& form, const Subject& subject) {
    constexpr std::array widestUsualMargin{200.0, 50.0, 2.0}; // by unit
    const LengthUnit unit = unitOfPage(subject);
    form.setSubject({});
    form.section(Form::tr("Page"));
    addPresetRow(form);
    form.add(Form::tr("Size"), pairControl(lengthControl(form, Form::tr("Page width"), field::pageWidth, unit,
                                                         {.prefix = Form::tr("W  ")}),
                                           lengthControl(form, Form::tr("Page height"), field::pageHeight,
                                                         unit, {.prefix = Form::tr("H  ")})));
    form.add(Form::tr("Unit"), field::pageUnit, {{Form::tr("px")}, {Form::tr("mm")}, {Form::tr("in")}});
    addOrientationRow(form);
    form.add(Form::tr("Page margin"),
             lengthControl(form, Form::tr("Page margin"), field::pageMargin, unit,
                           {0, widestUsualMargin.at(static_cast<std::size_t>(unit))}));
    form.add(Form::tr("Background"), field::background);
}

} // namespace

Section pageSection() {
    return {&Subject::isRoot, buildPage,
            [](const Subject& subject) { return QString(nameOf(unitOfPage(subject))); }};
}

} // namespace inlay::ui
