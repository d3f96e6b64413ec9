#include "ui/features/text/text_sections.h"

#include "core/document/fields/content.h"
#include "core/document/fields/group.h"
#include "core/document/fields/page.h"
#include "core/document/floating.h"
#include "core/document/kinds.h"
#include "core/document/rich_text.h"
#include "core/document/style/house_style.h"
#include "core/media/text/hyphenation.h"
#include "ui/session/queries.h"
#include "ui/session/session.h"
#include "ui/shell/style_choices.h"
#include <QLocale>

namespace inlay::ui {
namespace {

bool areTexts(const Subject& subject) {
    return subject.allAre(NodeKind::Text);
}

void addStyleRow(Form& form) {
    std::vector<Option> options = textRoleOptions();
    options.insert(options.begin(), {Form::tr("None")});
    const auto read = [](const Properties& text) {
        return text.has(field::textRole) ? static_cast<int>(text.get(field::textRole)) + 1 : 0;
    };
    const auto write = [](Properties& text, int index) {
        if (index == 0) {
            text.remove(field::textRole);
            return;
        }
        text.set(field::textRole, static_cast<TextRole>(index - 1));
        text.copyFrom({},
                      std::tuple_cat(field::roleFields, std::tuple(field::fontSize, field::letterSpacing)));
    };
    form.add(Form::tr("Style"), dropDownControl(form.bind<int>(Form::tr("Style"), read, write), options));
    form.explain(
        Form::tr("One of the theme's styles. Choosing it resets what this text had set for itself."));
}

void addAlignRow(Form& form) {
    constexpr int justified = 3;
    const auto read = [](const Properties& text) {
        return text.get(field::justify) ? justified : static_cast<int>(text.get(field::align));
    };
    const auto write = [](Properties& text, int index) {
        text.set(field::align, index == justified ? Align::Left : static_cast<Align>(index));
        index == justified ? text.set(field::justify, true) : text.remove(field::justify);
    };
    form.add(Form::tr("Align"), choiceControl(form.bind<int>(Form::tr("Align"), read, write),
                                              {{Form::tr("Left"), "align-left"},
                                               {Form::tr("Centre"), "align-center"},
                                               {Form::tr("Right"), "align-right"},
                                               {Form::tr("Justify"), "align-justify"}}));
}

template <class Field, class... Style>
void addResettable(Form& form, const QString& label, const Field& field, const Style&... style) {
    form.add(label, field, style...);
    form.offerReset({field.key});
}

void buildText(Form& form, const Subject& subject) {
    form.section(Form::tr("Text"));
    if (subject.nodes.size() == 1) {
        const auto read = [](const Properties& text) { return text.get(field::text); };
        const auto write = [](Properties& text, const QString& letters) {
            setRichText(text, retyped(richTextOf(text), letters));
        };
        form.addWide(Form::tr("Text"), textControl(form.bind<QString>(Form::tr("Text"), read, write)));
    }
    addStyleRow(form);
    form.addFont(Form::tr("Font"));
    form.addTypeSize(Form::tr("Size"), field::fontSize, 120);
    addResettable(form, Form::tr("Weight"), field::fontWeight, NumberStyle{100, 900, 100});
    form.add(Form::tr("Colour"), field::color);
    addAlignRow(form);
    form.add(Form::tr("Vertical"), field::verticalAlign,
             {{Form::tr("Top"), "align-top"},
              {Form::tr("Middle"), "align-middle"},
              {Form::tr("Bottom"), "align-bottom"}});
    addResettable(form, Form::tr("Italic"), field::italic);
}

void addLanguageRow(Form& form) {
    const QStringList languages = hyphenationLanguages();
    std::vector<Option> options;
    for (const QString& language : languages)
        options.push_back({QLocale::languageToString(QLocale(language).language())});
    const auto read = [languages](const Properties& text) {
        return static_cast<int>(languages.indexOf(text.get(field::language).left(2)));
    };
    const auto write = [languages](Properties& text, int index) {
        text.set(field::language, languages[index]);
    };
    form.add(Form::tr("Language"),
             dropDownControl(form.bind<int>(Form::tr("Language"), read, write), options));
    form.showOnlyIf([](const Properties& text) { return text.get(field::hyphenate); });
}

/// The shapes and pictures that a text could fill, after an empty id for none.
QStringList fillableIn(const Subject& subject) {
    constexpr qsizetype most = 100;
    QStringList ids{QString()};
    forEachNode(subject.root, [&ids](const Node& node) {
        if (ids.size() < most && (isPicture(node) || (node.kind() == NodeKind::Shape && !isLine(node))) &&
            !isBackdrop(node))
            ids << node.id;
    });
    return ids;
}

void addFillRow(Form& form, const Subject& subject) {
    const QStringList ids = fillableIn(subject);
    std::vector<Option> options;
    for (const QString& id : ids)
        options.push_back({id.isEmpty() ? Form::tr("Its own box") : labelOf(*subject.session.node(id))});
    const auto read = [ids](const Properties& text) {
        return static_cast<int>(ids.indexOf(text.get(field::inside)));
    };
    const auto write = [ids](Properties& text, int index) {
        index == 0 ? text.remove(field::inside) : text.set(field::inside, ids[index]);
        if (index > 0) {
            text.remove(field::verticalAlign);
            if (!text.get(field::justify))
                text.remove(field::align);
        }
    };
    form.add(Form::tr("Fills"),
             dropDownControl(form.bind<int>(Form::tr("Shape to fill"), read, write), options));
    form.explain(Form::tr("Sets the lines within the outline of a shape or a picture."));
    form.add(Form::tr("Inset"), field::padding, {0, 100});
    form.showOnlyIf([](const Properties& text) { return text.has(field::inside); });
}

void buildParagraph(Form& form, const Subject& subject) {
    form.section(Form::tr("Paragraph"));
    if (subject.all(std::not_fn(isCallout))) {
        form.add(Form::tr("Flow around"), field::flowAround);
        form.explain(Form::tr("Its lines follow the outlines of its neighbours, at the layout's margin."));
        addFillRow(form, subject);
        form.add(Form::tr("Columns"), field::columns, {1, 4});
        form.add(Form::tr("Gutter"), field::columnGap, {0, 4, 0.25, Form::tr(" em")});
        form.showOnlyIf([](const Properties& text) { return text.get(field::columns) > 1; });
    }
    form.add(Form::tr("Hyphenate"), field::hyphenate);
    addLanguageRow(form);

    form.advanced();
    addResettable(form, Form::tr("Line height"), field::lineHeight, NumberStyle{0.8, 2.5, 0.05});
    addResettable(form, Form::tr("Space after"), field::paragraphSpacing,
                  NumberStyle{0, 2, 0.1, Form::tr(" em")});
    form.explain(Form::tr("Between paragraphs."));
    addResettable(form, Form::tr("Tracking"), field::letterSpacing, NumberStyle{-5, 20, 0.1});
    form.add(Form::tr("Hang lists"), field::lists);
    form.explain(Form::tr("Indents the lines after a bullet or a number."));
    form.add(Form::tr("Grow with text"), field::grows);
    form.add(Form::tr("Wrap lines"), field::wrap);
}

} // namespace

Section textSection() {
    return {areTexts, buildText, [](const Subject& subject) {
                return QString(nameOf(subject.session.document().page.get(field::pageUnit)));
            }};
}

Section paragraphSection() {
    return {areTexts, buildParagraph, [](const Subject& subject) {
                return subject.all(std::not_fn(isCallout)) ? fillableIn(subject).join('\n')
                                                           : QString("callout");
            }};
}

} // namespace inlay::ui
