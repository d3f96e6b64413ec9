#include "core/document/fields/common.h"
#include "core/support/limits.h"
#include "ui/inspector/sections/sections.h"
#include "ui/session/commands.h"
#include "ui/session/move.h"
#include "ui/session/queries.h"
#include "ui/window/editor.h"

namespace inlay::ui {
namespace {

/// What says where the subject lies.
enum class Seat { Frame, Cell, Packing };

Seat seatOf(const Subject& subject) {
    const Node& parent = *subject.session.parentOf(subject.first().id);
    if (parent.get(field::layout) == Layout::Pack)
        return Seat::Packing;
    const bool framed = subject.all([](const Node& node) { return node.has(field::frame); });
    return framed && isHandArranged(parent) ? Seat::Frame : Seat::Cell;
}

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

Control frameControl(Form& form, const QString& name, double Box::*part, double least) {
    const auto write = [part](Properties& to, double value) {
        Box frame = to.get(field::frame);
        frame.*part = value;
        to.set(field::frame, frame);
    };
    const auto binding = form.bind<double>(
        name, [part](const Properties& from) { return from.get(field::frame).*part; }, write);
    Control control = numberControl(binding, least, limits::pageSide, {.prefix = name.left(1) + "  "});
    control.widget->setAccessibleName(name);
    return control;
}

void buildPlacement(Form& form, const Subject& subject) {
    form.section(Form::tr("Placement"));
    const Seat seat = seatOf(subject);
    if (seat == Seat::Frame) {
        form.add(Form::tr("Position"),
                 pairControl(frameControl(form, Form::tr("X"), &Box::x, -limits::pageSide),
                             frameControl(form, Form::tr("Y"), &Box::y, -limits::pageSide)));
        form.showOnlyIf([](const Properties& node) { return !node.has(field::pin); });
        form.add(Form::tr("Size"), pairControl(frameControl(form, Form::tr("Width"), &Box::w, 1),
                                               frameControl(form, Form::tr("Height"), &Box::h, 1)));
    } else if (seat == Seat::Cell && inkLayoutOf(subject.session, subject.first().id) &&
               !hasDissolved(subject.session, subject.first())) {
        form.add(Form::tr("Scale"), field::cellScale, {1, 10'000, {Form::tr("Width"), Form::tr("Height")}});
        form.explain(Form::tr("Its size, against that of its cell in the grid."));
    } else if (seat == Seat::Cell) {
        const double most = std::max(10.0, std::ceil(subject.first().get(field::weight) * 2));
        form.add(Form::tr("Share"), field::weight, {0.1, most, 0.1});
        form.explain(Form::tr("Its part of the row or column, against its neighbours'."));
    }
    form.add(Form::tr("Rotation"), field::rotation, {-180, 180, 1, "°"});
    form.add(Form::tr("Pinned at"), field::pin);
    form.showOnlyIf([](const Properties& node) { return node.has(field::pin); });
    Binding<bool> lock = form.bind(Form::tr("Locked"), field::locked);
    lock.set = [&session = form.session()](bool locked) { setLocked(session, session.selection(), locked); };
    form.add(Form::tr("Locked"), flagControl(lock));
    form.explain(Form::tr("Neither the layout nor the mouse moves it."));
}

} // namespace

Section placementSection() {
    return {std::not_fn(&Subject::isRoot), buildPlacement, [](const Subject& subject) {
                return QString::number(static_cast<int>(seatOf(subject))) +
                       (inkLayoutOf(subject.session, subject.first().id) ? " in ink" : "");
            }};
}

Section alignmentSection() {
    return {isMovable, buildAlignment};
}

} // namespace inlay::ui
