#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "ui/features/arrange/arrange.h"
#include "ui/session/queries.h"
#include "ui/shell/sections.h"

namespace inlay::ui {
namespace {

bool isInContentLayout(const Subject& subject) {
    const Node* layout = inkLayoutOf(subject.session, subject.first().id);
    return layout && layout->get(field::layout) == Layout::Content &&
           subject.all([](const Node& node) { return !isPlainGrid(node); });
}

/// Unset, set or cleared, in that order.
Binding<int> bindCentral(Form& form, const QString& label) {
    return form.bind<int>(
        label,
        [](const Properties& from) {
            return !from.has(field::central) ? 0 : from.get(field::central) ? 1 : 2;
        },
        [](Properties& to, int choice) {
            choice == 0 ? to.remove(field::central) : to.set(field::central, choice == 1);
        });
}

void buildInk(Form& form, const Subject& subject) {
    form.section(Form::tr("Ink"));
    form.add(Form::tr("Shape"), field::ink,
             {{Form::tr("Exact")}, {Form::tr("Filled")}, {Form::tr("Hull")}, {Form::tr("Box")}});
    form.explain(Form::tr("What neighbours keep clear of: the exact ink, the ink with its holes filled, its "
                          "convex hull, or its box."));
    if (subject.all(isChart)) {
        form.add(Form::tr("Grid lines"), field::gridInk);
        form.explain(Form::tr("Whether the chart's grid lines and frame count as ink."));
    }
    form.add(Form::tr("Hard edges"), field::hardEdges,
             {{Form::tr("Left edge"), "edge-left"},
              {Form::tr("Top edge"), "edge-top"},
              {Form::tr("Right edge"), "edge-right"},
              {Form::tr("Bottom edge"), "edge-bottom"}});
    form.explain(Form::tr("Sides on which neighbours meet a straight line."));

    const QString own = Form::tr("Own margin");
    const auto hasMargin = [](const Properties& node) { return node.has(field::margin); };
    const double inherited = inkLayoutOf(subject.session, subject.first().id)->get(field::margin);
    if (!subject.first().isGroup()) {
        form.add(own, flagControl(form.bind<bool>(own, hasMargin, [inherited](Properties& to, bool on) {
                     on ? to.set(field::margin, inherited) : to.remove(field::margin);
                 })));
        form.add(Form::tr("Margin"), field::margin, {0, 100});
        form.showOnlyIf(hasMargin);
    }

    const QString central = Form::tr("Main element");
    form.add(central, choiceControl(bindCentral(form, central),
                                    {{Form::tr("Auto")}, {Form::tr("Yes")}, {Form::tr("No")}}));
    form.explain(Form::tr("The others gather around it, and in a fill the main picture grows first."));
}

/// The elements that the subject could be anchored to, after an empty id for none.
QStringList anchorChoices(const Subject& subject) {
    QStringList ids = leavesOf(*inkLayoutOf(subject.session, subject.first().id));
    for (const Node* node : subject.nodes)
        forEachNode(*node, [&ids](const Node& own) { ids.removeOne(own.id); });
    ids.prepend(QString());
    return ids;
}

void buildAnchor(Form& form, const Subject& subject) {
    const QStringList ids = anchorChoices(subject);
    QHash<QString, const Node*> nodes;
    forEachNode(subject.root, [&nodes](const Node& node) { nodes.insert(node.id, &node); });
    std::vector<Option> options;
    QSet<QString> charts;
    for (const QString& id : ids) {
        options.push_back({id.isEmpty() ? Form::tr("Nothing in particular") : labelOf(*nodes[id])});
        if (!id.isEmpty() && isChart(*nodes[id]))
            charts.insert(id);
    }
    const auto read = [ids](const Properties& from) {
        return static_cast<int>(ids.indexOf(from.get(field::anchor)));
    };
    const auto write = [ids](Properties& to, int index) {
        index == 0 ? to.remove(field::anchor) : to.set(field::anchor, ids[index]);
        to.remove(field::anchorDatum);
    };

    form.section(Form::tr("Anchor"));
    form.add(Form::tr("Stay beside"),
             choiceControl(form.bind<int>(Form::tr("Anchor"), read, write), options));
    form.explain(Form::tr("It settles in the free space nearest to that element."));
    form.add(Form::tr("At point"), field::anchorPoint);
    form.showOnlyIf(
        [](const Properties& node) { return node.has(field::anchor) && !node.has(field::anchorDatum); });
    form.add(Form::tr("At datum"), field::anchorDatum, "datum.name == 'Peru'");
    form.explain(Form::tr("A Vega expression that picks one of the chart's marks."));
    form.showOnlyIf([charts](const Properties& node) { return charts.contains(node.get(field::anchor)); });
    form.add(Form::tr("Leader line"), field::leader);
    form.showOnlyIf([](const Properties& node) { return node.has(field::anchor); });
}

void buildIdentity(Form& form, const Subject& subject) {
    form.advanced();
    if (subject.nodes.size() == 1) {
        form.add(Form::tr("Name"), field::name, subject.first().id);
        form.add(Form::tr("Alt text"), field::alt);
        form.explain(Form::tr("Describes the element in exports, for readers who cannot see it."));
    }
    if (subject.all([](const Node& node) { return node.isGroup() || isChart(node); })) {
        form.add(Form::tr("Zoom"), field::zoom, {0.25, 4, 0.05});
        form.explain(Form::tr("Makes its text and lines larger, in a cell of the same size."));
    }
    form.add(Form::tr("Hidden"), field::hidden);
}

} // namespace

Section inkSection() {
    return {isInContentLayout, buildInk};
}

Section anchorSection() {
    return {isInContentLayout, buildAnchor,
            [](const Subject& subject) { return anchorChoices(subject).join('\n'); }};
}

Section identitySection() {
    return {std::not_fn(&Subject::isRoot), buildIdentity};
}

} // namespace inlay::ui
