#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/fields/page.h"
#include "ui/features/arrange/arrange.h"
#include "ui/features/arrange/geometry_rows.h"
#include "ui/session/commands.h"
#include "ui/session/move.h"
#include "ui/session/queries.h"
#include "ui/shell/editor.h"

namespace inlay::ui {
namespace {

bool isMovable(const Subject& subject) {
    return !subject.isRoot() && gripOf(subject.session, subject.first()) != Grip::None;
}

void buildAlignment(Form& form, const Subject& /*subject*/) {
    form.section(Form::tr("Placement"));
    form.addActions(Form::tr("Align"), {"arrange.left", "arrange.centre", "arrange.right", "arrange.top",
                                        "arrange.middle", "arrange.bottom"});
    form.addActions(Form::tr("Distribute"), {"arrange.across", "arrange.down"});
    form.showOnlyIf(
        [&session = form.session()](const Properties& /*node*/) { return session.selection().size() > 2; });
    QAction* byInk = form.editor().actions.find("arrange.byInk");
    const Binding<int> measure{[byInk] { return byInk->isChecked() ? 1 : 0; },
                               [byInk](int choice) {
                                   if ((choice == 1) != byInk->isChecked())
                                       byInk->trigger();
                               },
                               [] {}};
    const Control control = choiceControl(measure, {{Form::tr("Boxes")}, {Form::tr("Ink")}});
    QObject::connect(byInk, &QAction::toggled, control.widget, control.refresh);
    form.add(Form::tr("Measure by"), control);
    form.explain(Form::tr("What aligning and distributing line up."));
}

/// Whether a fill sizes the subject.
bool isInFill(const Subject& subject) {
    const Node* layout = inkLayoutOf(subject.session, subject.first().id);
    return layout && fillsItsBox(*layout);
}

/// Whether it fills a cell of a grid, which has no layout around it that moves it.
bool takesAShare(const Subject& subject) {
    const Node& parent = *subject.session.parentOf(subject.first().id);
    return hasCells(parent) && !isFloating(subject.session, subject.first()) &&
           (!inkLayoutOf(subject.session, subject.first().id) ||
            hasDissolved(subject.session, subject.first()));
}

void addKeepSizeRow(Form& form) {
    Binding<bool> keep = form.bind<bool>(
        Form::tr("Keep size"), [](const Properties& node) { return node.has(field::heldSize); }, {});
    keep.set = [&session = form.session()](bool on) {
        const Move stay(session, session.selection());
        if (on)
            session.edit(Form::tr("Keep size"), [&](Document& document) {
                stay.apply(document, [](const QString&) { return Adjustment{}; });
            });
        else
            session.editNodes(Form::tr("Release size"), session.selection(),
                              [](Node& node) { node.remove(field::heldSize); });
    };
    form.add(Form::tr("Keep size"), flagControl(keep));
    form.explain(Form::tr("The layout does not resize it. A text keeps its width."));
}

void buildPlacement(Form& form, const Subject& subject) {
    form.section(Form::tr("Placement"));
    addGeometryRows(form, subject);
    if (takesAShare(subject)) {
        const double most = std::max(10.0, std::ceil(subject.first().get(field::weight) * 2));
        form.add(Form::tr("Share"), field::weight, {0.1, most, 0.1});
        form.explain(Form::tr("Its part of the row or column, against its neighbours'."));
    } else if (isInFill(subject)) {
        addKeepSizeRow(form);
    }
    form.add(Form::tr("Rotation"), field::rotation, {-180, 180, 1, "°"});
    form.showOnlyIf([&session = form.session(), id = subject.first().id](const Properties& /*node*/) {
        return session.node(id) && !isFloating(session, *session.node(id));
    });
    Binding<bool> lock = form.bind(Form::tr("Locked"), field::locked);
    lock.set = [&session = form.session()](bool locked) { setLocked(session, session.selection(), locked); };
    form.add(Form::tr("Locked"), flagControl(lock));
    form.explain(Form::tr("Neither the layout nor the mouse moves it."));
}

} // namespace

Section placementSection() {
    return {std::not_fn(&Subject::isRoot), buildPlacement, [](const Subject& subject) {
                return QStringList{takesAShare(subject) ? "share" : "", isInFill(subject) ? "fill" : "",
                                   nameOf(subject.session.document().page.get(field::pageUnit))}
                    .join(' ');
            }};
}

Section alignmentSection() {
    return {isMovable, buildAlignment};
}

} // namespace inlay::ui
