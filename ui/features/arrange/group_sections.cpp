#include "core/document/fields/content.h"
#include "ui/features/arrange/arrange.h"
#include "ui/session/queries.h"
#include "ui/shell/sections.h"

namespace inlay::ui {
namespace {

void buildFree(Form& form, const Subject& /*subject*/) {
    form.section(Form::tr("Free layout"));
    form.add(Form::tr("Margin"), field::margin, {0, 100});
    form.explain(Form::tr("Dragged ink snaps to this distance from other ink."));
}

bool hasGridSettings(const Subject& subject) {
    const bool flows = subject.allHave(Layout::Grid) || subject.allHave(Layout::Content);
    return flows &&
           subject.all([](const Node& group) { return !group.children.empty() && !isHandArranged(group); });
}

/// The rows and columns in a grid follow its gap, unless they have been given another.
void setGap(Node& grid, double gap) {
    for (Node& child : grid.children) {
        if (isPlainGrid(child) && !isEmptyCell(child) && child.get(field::gap) == grid.get(field::gap))
            setGap(child, gap);
    }
    grid.set(field::gap, gap);
}

void buildGrid(Form& form, const Subject& subject) {
    form.section(Form::tr("Grid"));
    form.add(Form::tr("Direction"), field::flow,
             {{Form::tr("Top to bottom"), "rows"}, {Form::tr("Left to right"), "columns"}});
    QStringList ids;
    for (const Node* grid : subject.nodes)
        ids.append(grid->id);
    Binding<double> gap = form.bind(Form::tr("Gap"), field::gap);
    gap.set = [&session = form.session(), ids](double value) {
        session.editNodes(
            Form::tr("Change gap"), ids, [value](Node& grid) { setGap(grid, value); }, "gap");
    };
    form.add(Form::tr("Gap"), numberControl(gap, field::gap.min, field::gap.max, {0, 100}));
    // A fill takes its gaps from the margin.
    form.showOnlyIf([&session = form.session(), id = ids.front()](const Properties& /*grid*/) {
        const Node* grid = session.node(id);
        const Node* layout = grid && hasDissolved(session, *grid) ? inkLayoutOf(session, id) : grid;
        return !layout || !fillsItsBox(*layout);
    });
    form.add(Form::tr("Padding"), field::padding, {0, 200});
    if (subject.allHave(Layout::Grid) && inkLayoutOf(subject.session, subject.first().id)) {
        form.add(Form::tr("Move as one"), field::together);
        form.explain(Form::tr("Keeps these cells together while the layout around them closes up."));
    }
}

} // namespace

Section freeSection() {
    return {[](const Subject& subject) { return subject.allHave(Layout::Free); }, buildFree};
}

Section gridSection() {
    return {hasGridSettings, buildGrid,
            [](const Subject& subject) { return subject.first().raw(field::layout).toString(); }};
}

} // namespace inlay::ui
