#include "ui/features/arrange/geometry_rows.h"

#include "core/document/fields/common.h"
#include "core/document/fields/page.h"
#include "ui/session/move.h"
#include "ui/session/queries.h"

namespace inlay::ui {
namespace {

/// What takes the element from `start` to a box with one part changed, about its top left corner.
Adjustment adjustmentTo(const Node& node, const Box& start, double Box::*part, double value, bool pins) {
    Box box = start;
    box.*part = value;
    const bool resizes = part == &Box::w || part == &Box::h;
    const bool keepsShape = scalesAsAWhole(node);
    if (resizes && keepsShape)
        box = {box.x, box.y, start.w * value / start.*part, start.h * value / start.*part};
    Adjustment adjustment{.stretch = {box.w / start.w, box.h / start.h}, .enlarges = resizes && keepsShape};
    // A new size alone leaves the place to the layout.
    if (!resizes || !pins || node.has(field::pin))
        adjustment.shift = box.centre() - start.centre();
    return adjustment;
}

/// Changes in a row all start from where things stood at the first, since the page lags behind.
struct Typing {
    Move move;
    QHash<QString, std::pair<Node, Box>> starts;
};

Control geometryControl(Form& form, const QString& name, double Box::*part, const QStringList& ids) {
    Session& session = form.session();
    const LengthUnit unit = session.document().page.get(field::pageUnit);
    const double pixels = pixelsPer(unit);
    const auto typing = std::make_shared<std::optional<Typing>>();
    const auto typed = std::make_shared<double>();

    const auto get = [&session, ids, part, pixels, typing, typed] {
        return *typing ? *typed : seenBoxOf(session, ids.front()).*part / pixels;
    };
    const auto set = [&session, ids, name, part, pixels, typing, typed](double value) {
        if (!*typing) {
            *typing = Typing{Move(session, ids), {}};
            for (const QString& id : (*typing)->move.ids())
                (*typing)->starts.insert(id, {*session.node(id), seenBoxOf(session, id)});
        }
        *typed = value;
        const Typing& state = **typing;
        const auto adjustmentOf = [&](const QString& id) {
            const auto [node, box] = state.starts[id];
            return box.empty() ? Adjustment{}
                               : adjustmentTo(node, box, part, value * pixels, state.move.pins());
        };
        session.edit(
            Form::tr("Change %1").arg(name.toLower()),
            [&](Document& document) {
                state.move.apply(document, adjustmentOf);
                if (!state.move.pins())
                    state.move.finish(document);
            },
            "geometry " + name);
    };
    const auto finish = [&session, typing] {
        typing->reset();
        session.endGesture();
    };
    const double most = limits::pageSide / pixels;
    const bool isSize = part == &Box::w || part == &Box::h;
    Control control =
        numberControl({get, set, finish}, isSize ? 1 / pixels : -most, most,
                      {.step = unit == LengthUnit::Inch ? 0.05 : 1, .prefix = name.left(1) + "  "});
    control.widget->setAccessibleName(name);
    const auto refresh = [&session, id = ids.front(), part, control] {
        const Node* node = session.node(id);
        control.widget->setEnabled(node && gripOf(session, *node) != Grip::None &&
                                   !(part == &Box::h && heightFollowsText(session, *node)));
        control.refresh();
    };
    return {control.widget, refresh};
}

} // namespace

void addGeometryRows(Form& form, const Subject& subject) {
    QStringList ids;
    for (const Node* node : subject.nodes)
        ids.append(node->id);
    form.add(Form::tr("Position"), pairControl(geometryControl(form, Form::tr("X"), &Box::x, ids),
                                               geometryControl(form, Form::tr("Y"), &Box::y, ids)));
    form.explain(Form::tr("Of its top left corner, from the page's."));
    form.add(Form::tr("Size"), pairControl(geometryControl(form, Form::tr("Width"), &Box::w, ids),
                                           geometryControl(form, Form::tr("Height"), &Box::h, ids)));
}

} // namespace inlay::ui
