#include "core/compose/pack/sizes.h"
#include "core/document/fields/common.h"
#include "core/document/fields/leaf.h"
#include "core/document/fields/pack.h"
#include "ui/features/packing/plates.h"
#include "ui/features/packing/sections.h"
#include "ui/shell/file_filters.h"

#include <QPushButton>

namespace inlay::ui {
namespace {

enum class Outline { Box, Oval, Word, Picture };

Outline outlineOf(const Properties& group) {
    if (group.has(field::shape))
        return Outline::Picture;
    if (group.has(field::shapeWord))
        return Outline::Word;
    return group.get(field::oval) ? Outline::Oval : Outline::Box;
}

void removeOutline(Properties& group) {
    group.remove(field::shape);
    group.remove(field::shapeWord);
    group.remove(field::oval);
}

Binding<QString> bindShape(Form& form) {
    const auto write = [](Properties& group, const QString& link) {
        removeOutline(group);
        group.set(field::shape, link);
    };
    return form.bind<QString>(
        Form::tr("Shape"), [](const Properties& group) { return group.get(field::shape); }, write);
}

/// Choosing a picture only asks for its file.
Binding<int> bindOutline(Form& form, const QString& label) {
    const auto write = [](Properties& group, int index) {
        const auto outline = static_cast<Outline>(index);
        if (outline == outlineOf(group))
            return;
        removeOutline(group);
        if (outline == Outline::Oval)
            group.set(field::oval, true);
        else if (outline == Outline::Word)
            group.set(field::shapeWord, Form::tr("ART"));
    };
    Binding<int> binding = form.bind<int>(
        label, [](const Properties& group) { return static_cast<int>(outlineOf(group)); }, write);
    binding.set = [&form, set = binding.set, shape = bindShape(form)](int index) {
        static_cast<Outline>(index) == Outline::Picture ? chooseFile(shape, pictureFilter(), &form)
                                                        : set(index);
    };
    return binding;
}

void addContainer(Form& form) {
    const auto showFor = [&form](Outline outline) {
        form.showOnlyIf([outline](const Properties& group) { return outlineOf(group) == outline; });
    };
    const QString label = Form::tr("Container");
    form.add(label, choiceControl(bindOutline(form, label), {{Form::tr("Box"), "pack-box"},
                                                             {Form::tr("Oval"), "pack-oval"},
                                                             {Form::tr("Word"), "text"},
                                                             {Form::tr("Picture"), "picture"}}));
    form.add(Form::tr("Word"), textControl(form.bind(Form::tr("Word"), field::shapeWord)));
    showFor(Outline::Word);
    form.addFont(Form::tr("Word font"));
    showFor(Outline::Word);
    form.add(Form::tr("Shape"), fileControl(bindShape(form), pictureFilter()));
    form.explain(Form::tr("The elements fill this picture's opaque parts."));
    showFor(Outline::Picture);
}

/// Until it is set, it shows the fill that the layout chose.
void addFill(Form& form, const QString& groupId) {
    const auto read = [&session = form.session(), groupId](const Properties& group) {
        return std::round(100 * group.find(field::fill).value_or(summaryOf(session, groupId).fill));
    };
    const auto write = [](Properties& group, double percent) {
        group.set(field::fill, percent / 100);
        group.remove(field::densest);
    };
    form.add(Form::tr("Fill"), numberControl(form.bind<double>(Form::tr("Fill"), read, write),
                                             100 * field::fill.min, 100 * field::fill.max, {10, 75, 1, "%"}));
    form.explain(Form::tr("How much of the container the ink covers."));
    const auto writeDensest = [](Properties& group, bool on) {
        on ? group.set(field::densest, true) : group.remove(field::densest);
        group.remove(field::fill);
    };
    form.add(Form::tr("Densest"),
             flagControl(form.bind<bool>(
                 Form::tr("Densest"), [](const Properties& group) { return group.get(field::densest); },
                 writeDensest)));
    form.explain(Form::tr("Searches for the highest fill, which takes a few seconds."));
}

void addSizes(Form& form, const QStringList& columns) {
    const QStringList values = QStringList{QString(), packing::equalSizes, packing::sourceSizes} + columns;
    std::vector<Option> options{{Form::tr("Balanced")}, {Form::tr("Equal ink")}, {Form::tr("As drawn")}};
    for (const QString& column : columns)
        options.push_back({Form::tr("By %1").arg(column)});
    const auto read = [values](const Properties& group) {
        return static_cast<int>(values.indexOf(group.get(field::sizeBy), 0));
    };
    const auto write = [values](Properties& group, int index) {
        index == 0 ? group.remove(field::sizeBy) : group.set(field::sizeBy, values[index]);
    };
    form.add(Form::tr("Sizes"), choiceControl(form.bind<int>(Form::tr("Sizes"), read, write), options));
    form.explain(
        Form::tr("Balanced follows the files' own sizes, with the extremes drawn in. A column sets the "
                 "area of ink."));
    form.add(Form::tr("Key for sizes"), field::sizeKey);
    form.explain(Form::tr("Draws discs with the areas of a few round values, under the plate."));
    form.showOnlyIf(
        [](const Properties& group) { return packing::sizesByColumn(group) || group.get(field::sizeKey); });
}

void addTable(Form& form, const QString& groupId) {
    form.add(Form::tr("Table"), fileControl(form.bind(Form::tr("Table"), field::table), tableFilter()));
    form.explain(Form::tr("Figures and words to order, size, caption and cluster by. Its first column holds "
                          "the pictures' file names."));
    auto* remove = new QPushButton(Form::tr("Remove Table"));
    QObject::connect(remove, &QPushButton::clicked, &form, [&session = form.session(), groupId] {
        const QStringList columns = summaryOf(session, groupId).columns;
        session.editNodes(Form::tr("Remove table"), {groupId}, [&columns](Node& group) {
            group.remove(field::table);
            for (const TextField& use : {field::sizeBy, field::captionBy})
                if (columns.contains(group.get(use), Qt::CaseInsensitive))
                    group.remove(use);
            group.copyFrom({}, std::tuple(field::clusterBy, field::clusterOrder, field::sizeKey));
            packing::removeOrder(group);
        });
    });
    form.addWide(remove->text(), {remove, [] {}});
    form.showOnlyIf([](const Properties& group) { return group.has(field::table); });
}

void buildPlate(Form& form, const Subject& subject) {
    const QString id = plateOf(subject.session, subject.first())->id;
    form.setSubject({id});
    form.section(Form::tr("Plate"));
    addContainer(form);
    addFill(form, id);
    addSizes(form, summaryOf(subject.session, id).amounts);
    form.add(Form::tr("Turn up to"), field::rotate, {0, 180, 1, "°"});
    form.explain(Form::tr("How far elements may turn, either way, to fit better."));
    form.add(Form::tr("Least gap"), field::minGap, {0, 40});
    form.explain(Form::tr("No two inks come nearer than this."));
    form.add(Form::tr("Padding"), field::padding, {0, 200});
    addTable(form, id);
    form.add(Form::tr("Shuffle"), field::shuffle);
    form.explain(Form::tr("Each number gives another arrangement."));
}

bool isPacked(const Subject& subject) {
    const Node* parent = subject.session.parentOf(subject.first().id);
    return parent && parent->get(field::layout) == Layout::Pack;
}

void buildPackedElement(Form& form, const Subject& subject) {
    form.section(Form::tr("In the plate"));
    if (subject.first().kind() != NodeKind::Text) {
        const auto write = [](Properties& element, const QString& words) {
            words.isEmpty() ? element.remove(field::captionText) : element.set(field::captionText, words);
        };
        const auto read = [](const Properties& element) { return element.get(field::captionText); };
        form.add(Form::tr("Own caption"), lineControl(form.bind<QString>(Form::tr("Caption"), read, write),
                                                      Form::tr("As the plate has it")));
    }
    form.add(Form::tr("Size"), field::relativeSize, {0.25, 4, 0.05, "×"});
    form.explain(Form::tr("Against the size that the plate would give it."));
    form.add(Form::tr("Never turns"), field::upright);
    form.explain(Form::tr("Keeps its own rotation while the others turn."));
}

} // namespace

Section plateSection() {
    return {[](const Subject& subject) { return plateOf(subject.session, subject.first()) != nullptr; },
            buildPlate,
            [](const Subject& subject) {
                return summaryOf(subject.session, plateOf(subject.session, subject.first())->id)
                    .amounts.join('\n');
            }};
}

Section packedElementSection() {
    return {isPacked, buildPackedElement};
}

} // namespace inlay::ui
