#include "ui/features/shapes/look_sections.h"

#include "core/document/fields/common.h"
#include "core/document/fields/group.h"
#include "core/document/fields/surface.h"
#include "core/document/floating.h"
#include "core/document/kinds.h"
#include "core/media/shapes/shapes.h"
#include "core/media/text/text_style.h"
#include "ui/features/shapes/surface_edits.h"
#include "ui/shell/style_choices.h"

namespace inlay::ui {
namespace {

using Condition = std::function<bool(const Properties&)>;

bool isPainted(const Properties& node, const ColorField& paint) {
    return node.get(paint).alpha() > 0;
}

bool hasPanel(const Properties& node) {
    return node.has(field::surfaceColor) || node.has(field::stroke);
}

QStringList idsOf(const Subject& subject) {
    QStringList ids;
    for (const Node* node : subject.nodes)
        ids << node->id;
    return ids;
}

void addStrokeRows(Form& form, const QString& label, const Condition& shown) {
    const auto hasStroke = [shown](const Properties& node) {
        return shown(node) && isPainted(node, field::stroke);
    };
    form.add(label, field::stroke);
    form.showOnlyIf(shown);
    form.add(Form::tr("Thickness"), field::strokeWidth, {0.5, 20, 0.5});
    form.showOnlyIf(hasStroke);
    form.add(Form::tr("Dash"), field::dash,
             {{Form::tr("Solid")}, {Form::tr("Dashed")}, {Form::tr("Dotted")}});
    form.showOnlyIf(hasStroke);
}

void addSurfaceRows(Form& form, const Condition& shown) {
    form.add(Form::tr("Fill"), field::surfaceColor);
    form.showOnlyIf(shown);
    form.add(Form::tr("Gradient to"), field::gradientTo);
    form.showOnlyIf(shown);
    form.add(Form::tr("Direction"), field::gradientAngle, {0, 360, 5, "°"});
    form.showOnlyIf(
        [shown](const Properties& node) { return shown(node) && isPainted(node, field::gradientTo); });
    addStrokeRows(form, Form::tr("Border"), shown);
    form.add(Form::tr("Corners"), field::cornerRadius, {0, 100});
    form.showOnlyIf([shown](const Properties& node) {
        return shown(node) && node.get(field::draw) == ShapeKind::Rectangle;
    });
}

void buildShape(Form& form, const Subject& /*subject*/) {
    form.section(Form::tr("Shape"));
    form.add(Form::tr("Form"), field::draw, {{Form::tr("Rectangle")}, {Form::tr("Ellipse")}});
    addSurfaceRows(form, [](const Properties&) { return true; });
}

void buildLine(Form& form, const Subject& /*subject*/) {
    form.section(Form::tr("Line"));
    addStrokeRows(form, Form::tr("Colour"), [](const Properties&) { return true; });
    form.add(Form::tr("Start"), field::startMark, endMarkOptions());
    const auto read = [](const Properties& line) { return static_cast<int>(lineLookOf(line).end); };
    const auto write = [](Properties& line, int mark) {
        line.set(field::endMark, static_cast<EndMark>(mark));
    };
    form.add(Form::tr("End"), choiceControl(form.bind<int>(Form::tr("End"), read, write), endMarkOptions()));
}

void buildPanel(Form& form, const Subject& subject) {
    form.section(Form::tr("Panel"));
    Binding<bool> panel = form.bind<bool>(Form::tr("Panel"), hasPanel, {});
    panel.set = [&session = form.session(), ids = idsOf(subject)](bool on) { setPanels(session, ids, on); };
    form.add(Form::tr("On a panel"), flagControl(panel));
    form.explain(Form::tr("A background and a border, which grow and move with the contents."));
    addSurfaceRows(form, hasPanel);
    // A grid's padding stands with its gap.
    if (subject.all(
            [](const Node& node) { return !node.isGroup() || isHandArranged(node) || !givesCells(node); })) {
        const auto read = [](const Properties& node) {
            return node.has(field::text) ? textInsetOf({node}) : node.get(field::padding);
        };
        const auto write = [](Properties& node, double padding) { node.set(field::padding, padding); };
        form.add(Form::tr("Padding"), numberControl(form.bind<double>(Form::tr("Padding"), read, write),
                                                    field::padding.min, field::padding.max, {0, 100}));
        form.showOnlyIf(hasPanel);
    }
}

bool mayBeBackdrop(const Node& node) {
    return isPicture(node) || (node.kind() == NodeKind::Shape && !isLine(node));
}

void buildBlending(Form& form, const Subject& subject) {
    constexpr double percent = 100;
    form.section(Form::tr("Appearance"));
    const auto read = [](const Properties& node) { return node.get(field::opacity) * percent; };
    const auto write = [](Properties& node, double value) {
        value < percent ? node.set(field::opacity, value / percent) : node.remove(field::opacity);
    };
    form.add(Form::tr("Opacity"), numberControl(form.bind<double>(Form::tr("Opacity"), read, write), 0,
                                                percent, {0, percent, 1, "%"}));
    if (!subject.all(mayBeBackdrop))
        return;
    Binding<bool> backdrop = form.bind(Form::tr("Backdrop"), field::backdrop);
    backdrop.set = [&session = form.session(), ids = idsOf(subject)](bool on) {
        setBackdrops(session, ids, on);
    };
    form.add(Form::tr("Backdrop"), flagControl(backdrop));
    form.explain(Form::tr(
        "Lies behind the layout, takes no room, and runs to the edges of the page that it is near."));
}

} // namespace

Section shapeSection() {
    return {[](const Subject& subject) {
                return subject.allAre(NodeKind::Shape) && subject.all(std::not_fn(isLine));
            },
            buildShape};
}

Section lineSection() {
    return {[](const Subject& subject) { return subject.all(isLine); }, buildLine};
}

Section panelSection() {
    const auto mayBePanel = [](const Node& node) {
        return node.isGroup() ? !isEmptyCell(node) : node.kind() == NodeKind::Text && !fillsAShape(node);
    };
    return {[mayBePanel](const Subject& subject) {
                return subject.all(mayBePanel) && (!subject.isRoot() || isPanel(subject.root));
            },
            buildPanel, [](const Subject& subject) { return subject.first().raw(field::layout).toString(); }};
}

Section blendingSection() {
    return {std::not_fn(&Subject::isRoot), buildBlending};
}

} // namespace inlay::ui
