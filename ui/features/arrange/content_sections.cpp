#include "core/document/fields/content.h"
#include "core/document/margins.h"
#include "ui/features/arrange/arrange.h"
#include "ui/features/arrange/arrangement_picker.h"
#include "ui/session/queries.h"
#include "ui/shell/sections.h"

namespace inlay::ui {
namespace {

struct Wish {
    const NumberField& field;
    QString label;
    QString tip;
    bool onlyInFill;
};

std::vector<Wish> elementWishes() {
    return {
        {field::closeness, Form::tr("Closeness"),
         Form::tr("How near things come that do not belong together. A heading always keeps to its text."),
         true},
        {field::alignment, Form::tr("Alignment"),
         Form::tr("How far edges move to line up. Near zero they give up their lines, and nestle against the "
                  "ink."),
         false},
        {field::growth, Form::tr("Growth"), Form::tr("How much of the spare room pictures and charts take."),
         true}};
}

/// As a percentage. Until the subject has its own, it shows `inherited`.
void addWish(Form& form, const Wish& wish, const std::function<double()>& inherited) {
    const auto read = [&field = wish.field, inherited](const Properties& from) {
        return 100 * from.find(field).value_or(inherited());
    };
    const auto write = [&field = wish.field](Properties& to, double value) { to.set(field, value / 100); };
    form.add(wish.label, numberControl(form.bind<double>(wish.label, read, write), 0, 100, {0, 100, 1, "%"}));
    form.explain(wish.tip);
}

void addFitRow(Form& form, const Subject& subject) {
    static constexpr std::array fits{Fit::Fill, Fit::None, Fit::Page, Fit::Crop};
    QStringList ids;
    for (const Node* group : subject.nodes)
        ids.append(group->id);
    Session& session = form.session();
    Binding<int> fit = form.bind<int>(Form::tr("Fit"),
                                      [](const Properties& from) {
                                          return static_cast<int>(
                                              std::ranges::find(fits, from.get(field::fit)) - fits.begin());
                                      },
                                      {});
    fit.set = [&session, ids](int index) {
        session.edit(Form::tr("Change fit"), [&](Document& document) {
            for (const QString& id : ids)
                findNode(document.root, id)->set(field::fit, fits.at(index));
            if (fits.at(index) == Fit::Fill && ids.contains(document.root.id))
                giveMarginsToFill(document);
        });
    };
    form.add(
        Form::tr("Fit"),
        choiceControl(fit, {{Form::tr("Fill")}, {Form::tr("None")}, {Form::tr("Page")}, {Form::tr("Crop")}}));
    form.explain(
        Form::tr("Fill resizes pictures and charts to reach the margins. None keeps all sizes, Page enlarges "
                 "the whole with its type, and Crop cuts the page to it."));
}

void buildContent(Form& form, const Subject& subject) {
    const bool fills = subject.all(fillsItsBox);
    form.section(Form::tr("Content layout"));
    addFitRow(form, subject);
    form.add(Form::tr("Margin"), field::margin, {0, 100});
    form.explain(Form::tr("The least distance between the inks of two elements."));
    std::vector<Wish> wishes = elementWishes();
    wishes.push_back({field::balance, Form::tr("Balance"),
                      Form::tr("How much holes and a lopsided page are avoided."), true});
    for (const Wish& wish : wishes) {
        if (fills || !wish.onlyInFill)
            addWish(form, wish, [fallback = wish.field.fallback] { return fallback; });
    }
    if (fills && subject.nodes.size() == 1 && !subject.first().children.empty()) {
        form.section(Form::tr("Arrangements"));
        auto* picker = new ArrangementPicker(form.session(), subject.first().id);
        form.addWide(Form::tr("Arrangements"), {picker, [picker] { picker->refresh(); }});
    }
}

const Node* contentLayoutOf(const Subject& subject) {
    const Node* layout = inkLayoutOf(subject.session, subject.first().id);
    return layout && layout->get(field::layout) == Layout::Content ? layout : nullptr;
}

void buildElementWishes(Form& form, const Subject& subject) {
    const Node& layout = *contentLayoutOf(subject);
    form.section(Form::tr("In the layout"));
    for (const Wish& wish : elementWishes()) {
        const bool applies = &wish.field != &field::growth || !subject.allAre(NodeKind::Text);
        if (applies && (fillsItsBox(layout) || !wish.onlyInFill)) {
            addWish(form, wish, [&session = form.session(), id = layout.id, &field = wish.field] {
                return session.node(id) ? session.node(id)->get(field) : field.fallback;
            });
        }
    }
    static constexpr std::tuple own{field::closeness, field::alignment, field::growth};
    const auto follows = [](const Properties& node) { return node.only(own) == Properties(); };
    const QString label = Form::tr("As the group");
    form.add(label, flagControl(
                        form.bind<bool>(label, follows, [](Properties& to, bool) { to.copyFrom({}, own); })));
    form.explain(Form::tr("Takes these settings from the group again."));
    form.showOnlyIf(std::not_fn(follows));
}

} // namespace

Section contentSection() {
    return {[](const Subject& subject) { return subject.allHave(Layout::Content); }, buildContent,
            [](const Subject& subject) {
                return QString::number(static_cast<int>(subject.first().get(field::fit))) +
                       (subject.first().children.empty() ? " empty" : "");
            }};
}

Section elementWishesSection() {
    // A content group's own settings of these names are for its elements.
    const auto applies = [](const Subject& subject) {
        return contentLayoutOf(subject) && subject.all([](const Node& node) {
            return !isPlainGrid(node) && node.get(field::layout) != Layout::Content;
        });
    };
    return {applies, buildElementWishes, [](const Subject& subject) {
                return QString(fillsItsBox(*contentLayoutOf(subject)) ? "fill" : "");
            }};
}

} // namespace inlay::ui
