#include "ui/features/house_style/style_sections.h"

#include "core/document/fields/page.h"
#include "core/document/kinds.h"
#include "ui/features/house_style/style_thumbnails.h"
#include "ui/session/session.h"
#include "ui/shell/style_choices.h"

namespace inlay::ui {
namespace {

template <class Value>
Binding<Value> bindStyle(Session& session, const QString& label,
                         const std::function<Value(const HouseStyle&)>& read,
                         const std::function<void(HouseStyle&, const Value&)>& write) {
    const auto set = [&session, label, write](const Value& value) {
        const auto change = [&](Document& document) {
            editHouseStyle(document, [&](HouseStyle& style) { write(style, value); });
        };
        session.edit(Form::tr("Change %1").arg(label.toLower()), change, "theme " + label);
    };
    return {[&session, read] { return read(houseStyleOf(session.document())); }, set,
            [&session] { session.endGesture(); }, [&session] { session.abortGesture(); }};
}

template <class Field, class Value = typename Field::Value>
Binding<Value> bindStyleField(Session& session, const QString& label, const Field& field) {
    return bindStyle<Value>(
        session, label, [field](const HouseStyle& style) { return style.get(field); },
        [field](HouseStyle& style, const Value& value) { style.set(field, value); });
}

/// A field of whichever text style is shown.
template <class Field, class Value = typename Field::Value>
Binding<Value> bindRoleField(Session& session, const std::shared_ptr<TextRole>& role, const QString& label,
                             const Field& field) {
    const auto write = [role, field](HouseStyle& style, const Value& value) {
        Properties fields = style.role(*role);
        fields.set(field, value);
        style.setRole(*role, fields);
    };
    return bindStyle<Value>(
        session, label, [role, field](const HouseStyle& style) { return style.role(*role).get(field); },
        write);
}

void addColorRows(Form& form) {
    Session& session = form.session();
    form.section(Form::tr("Theme colours"), Form::Fold::Closed);
    for (const Swatch& swatch : swatchesOf(session.document())) {
        const QString name = swatch.value.mid(1);
        const auto read = [name](const HouseStyle& style) {
            return ColorField::write(style.color(name)).toString();
        };
        const auto write = [name](HouseStyle& style, const QString& value) {
            style.setColor(name, field::color.read(style.colorNamed(value)));
        };
        form.add(swatch.name, colorControl(bindStyle<QString>(session, swatch.name, read, write),
                                           [&session] { return swatchesOf(session.document()); }));
    }
}

void addTextStyleRows(Form& form) {
    Session& session = form.session();
    const auto role = std::make_shared<TextRole>(TextRole::Title);
    const auto number = [&](const QString& label, const NumberField& field, const NumberStyle& style) {
        form.add(label,
                 numberControl(bindRoleField(session, role, label, field), field.min, field.max, style));
    };
    form.section(Form::tr("Text styles"), Form::Fold::Closed);
    form.add(Form::tr("Text style"),
             dropDownControl({[role] { return static_cast<int>(*role); },
                              [role](int index) { *role = static_cast<TextRole>(index); },
                              [&form] { form.refresh(); }},
                             textRoleOptions()));
    form.add(Form::tr("Typeface"),
             fontControl(bindRoleField(session, role, Form::tr("Typeface"), field::font),
                         [&session] { return namedFontsOf(session.document()); }));
    number(Form::tr("Scale"), field::sizeFactor, {0.5, 8, 0.125, "×"});
    form.explain(Form::tr("Its size, as a multiple of the theme's text size."));
    number(Form::tr("Boldness"), field::fontWeight, {100, 900, 100});
    form.add(Form::tr("Style colour"),
             colorControl(bindRoleField(session, role, Form::tr("Style colour"), TextField{field::color.key}),
                          [&session] { return swatchesOf(session.document()); }));
    form.add(Form::tr("Slanted"),
             flagControl(bindRoleField(session, role, Form::tr("Slanted"), field::italic)));
    number(Form::tr("Leading"), field::lineHeight, {0.8, 2.5, 0.05});
    number(Form::tr("Letter spacing"), field::tracking, {-0.05, 0.3, 0.01, Form::tr(" em")});
    number(Form::tr("Paragraph gap"), field::paragraphSpacing, {0, 2, 0.1, Form::tr(" em")});
}

void buildHouseStyle(Form& form, const Subject& /*subject*/) {
    Session& session = form.session();
    form.section(Form::tr("Theme"));
    form.addWide(Form::tr("Themes"), styleThumbnails(session));
    form.add(Form::tr("Headings"),
             fontControl(bindStyleField(session, Form::tr("Heading font"), field::headingFont)));
    form.add(Form::tr("Body"), fontControl(bindStyleField(session, Form::tr("Body font"), field::bodyFont)));
    Binding<double> size = bindStyleField(session, Form::tr("Text size"), field::bodySize);
    size.set = [set = size.set](double pixels) { set(std::min(pixels, field::bodySize.max)); };
    form.add(Form::tr("Text size"), typeSizeControl(size, session.document().page, 36));
    form.explain(Form::tr("Of body text. The other styles follow it."));
    addColorRows(form);
    addTextStyleRows(form);
}

bool hasOverrides(const Node& root) {
    Node reset = root;
    resetToHouseStyle(reset);
    return reset != root;
}

} // namespace

void chooseHouseStyle(Session& session, const HouseStyle& style) {
    session.edit(Form::tr("Change theme"),
                 [&style](Document& document) { adoptHouseStyle(document, style); });
    if (hasOverrides(session.document().root))
        Q_EMIT session.noticed(Form::tr(
            "Some elements keep fonts or colours of their own. Theme › Apply to Everything resets them."));
}

Section houseStyleSection() {
    return {&Subject::isRoot, buildHouseStyle, [](const Subject& subject) {
                const Document& document = subject.session.document();
                return nameOf(document.page.get(field::pageUnit)) +
                       QString::number(swatchesOf(document).size());
            }};
}

} // namespace inlay::ui
