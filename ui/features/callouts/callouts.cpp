#include "ui/features/callouts/callouts.h"

#include "core/compose/finishing/callouts.h"
#include "core/document/fields/callout.h"
#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/floating.h"
#include "ui/features/callouts/callout_tool.h"
#include "ui/session/queries.h"
#include "ui/shell/style_choices.h"
#include "ui/shell/toggle.h"

namespace inlay::ui {
namespace {

constexpr std::tuple handPlacingFields{field::labelOffset, field::labelWidth, field::takesRoom, field::pin,
                                       field::frame};

void addPlacingRow(Form& form, const Subject& subject) {
    Session& session = form.session();
    const QStringList ids = session.selection();
    const auto read = [&session, id = subject.first().id](const Properties& label) {
        return session.node(id) && isFloating(session, *session.node(id)) && !label.has(field::labelOffset);
    };
    const auto write = [&session, ids](bool automatic) {
        const auto placed = session.frame()->results.value(calloutResultKey(0)).poses;
        session.editNodes(Form::tr("Change label placing"), ids, [&](Node& label) {
            if (automatic)
                label.copyFrom({}, handPlacingFields);
            else if (placed.contains(label.id))
                label.set(field::labelOffset, placed[label.id].box.centre());
        });
    };
    Binding<bool> automatic = form.bind<bool>(Form::tr("Places itself"), read, {});
    automatic.set = write;
    form.add(Form::tr("Places itself"), flagControl(automatic));
    form.explain(Form::tr("The label finds its own place around the figure. Dragging it turns this off."));
}

void buildCallout(Form& form, const Subject& subject) {
    form.section(Form::tr("Callout"));
    const auto read = [](const Properties& label) { return label.get(field::leaderBends) ? 1 : 0; };
    const auto write = [](Properties& label, int index) { label.set(field::leaderBends, index == 1); };
    form.add(Form::tr("Line"), choiceControl(form.bind<int>(Form::tr("Line"), read, write),
                                             {{Form::tr("Straight")}, {Form::tr("Bent")}}));
    form.add(Form::tr("Line colour"), field::leaderColor);
    form.add(Form::tr("Thickness"), field::leaderWidth, {0.5, 8, 0.25});
    form.add(Form::tr("End"), field::leaderMark, endMarkOptions());
    if (!subject.all(isCallout))
        return;
    addPlacingRow(form, subject);
    if (subject.nodes.size() == 1 && isFloating(subject.session, subject.first())) {
        form.advanced();
        form.add(Form::tr("At datum"), field::anchorDatum);
        form.explain(Form::tr("The Vega expression that picks the chart's mark."));
        form.showOnlyIf([](const Properties& label) { return label.has(field::anchorDatum); });
    }
}

} // namespace

void addCallouts(Editor& editor) {
    editor.canvas.addTool(makeCalloutTool(editor));
    editor.actions.add(Menu::Insert, {modeToggle({.id = "insert.callout",
                                                  .text = QObject::tr("Call&out"),
                                                  .tip = QObject::tr("Label a point of a picture or a chart"),
                                                  .icon = "callout",
                                                  .shortcuts = {"C"},
                                                  .bar = Bar::Left},
                                                 editor.canvas, calloutMode)});
    const auto hasLeader = [](const Node& node) {
        return node.get(field::leader) && node.has(field::anchor);
    };
    editor.sections.add(
        SectionRank::Parameters,
        {{[hasLeader](const Subject& subject) { return subject.all(hasLeader); }, buildCallout,
          [](const Subject& subject) {
              return QString(isFloating(subject.session, subject.first()) ? "floats" : "");
          }}});
}

} // namespace inlay::ui
