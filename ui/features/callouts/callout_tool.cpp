#include "ui/features/callouts/callout_tool.h"

#include "core/compose/anchors.h"
#include "core/compose/finishing/callouts.h"
#include "core/document/edits.h"
#include "core/document/fields/callout.h"
#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "core/document/fields/typography.h"
#include "core/document/floating.h"
#include "core/media/chart/datum.h"
#include "ui/canvas/marks.h"
#include "ui/features/callouts/sites.h"
#include "ui/features/text/text_in_place.h"
#include "ui/session/queries.h"
#include "ui/session/selection.h"
#include <QPainter>

namespace inlay::ui {
namespace {

/// Asking a chart takes a moment, and the callout holds the bare point until then.
void holdOnToMark(Editor& editor, const QString& id, const Site& site) {
    Session& session = editor.session;
    if (!isChart(*session.node(site.fields.get(field::anchor))))
        return;
    const auto hold = [&session, id, site](const QString& datum) {
        const auto change = [&](Node& label) {
            if (!datum.isEmpty() && label.only(siteFields) == site.fields)
                label.set(field::anchorDatum, datum);
        };
        session.editNodes(Canvas::tr("Edit callout"), {id}, change, "typing");
    };
    editor.jobs.run([site](const std::stop_token& /*stop*/) { return datumAt(*site.drawing, site.onCanvas); },
                    hold, session.noticer());
}

class CalloutClick : public Gesture {
public:
    CalloutClick(Editor& editor, Site site, Vec2 point)
        : editor_(editor), site_(std::move(site)), from_(point) {}

    void click(const Pointer& /*pointer*/) override { add(std::nullopt); }
    void drag(const Pointer& pointer) override { to_ = pointer.onPage; }
    void drop(const Pointer& pointer) override { add(pointer.onPage - from_); }

    void paint(QPainter& painter) const override {
        const Viewport& viewport = editor_.canvas.viewport();
        painter.setPen(QPen(markColor, 1.5));
        painter.drawLine(viewport.toView(from_), viewport.toView(to_));
    }

private:
    /// It looks like the last one, so that a figure's callouts match.
    Node newLabel() const {
        Node label;
        label.set(field::textRole, TextRole::Caption);
        label.set(field::leaderBends, true);
        forEachNode(editor_.session.document().root, [&label](const Node& node) {
            if (isCallout(node))
                label.copyFrom(node, std::tuple(field::textRole, field::font, field::fontSize,
                                                field::fontWeight, field::color, field::leaderBends,
                                                field::leaderColor, field::leaderWidth, field::leaderMark));
        });
        label.id = "callout";
        label.set(field::text, Canvas::tr("Label"));
        label.set(field::leader, true);
        label.copyFrom(site_.fields, siteFields);
        return label;
    }

    void add(std::optional<Vec2> offset) {
        Node label = newLabel();
        if (offset)
            label.set(field::labelOffset, *offset);
        QString id;
        editor_.session.edit(Canvas::tr("Add callout"), [&](Document& document) {
            id = appendNode(document.root, document.root.id, label);
        });
        editor_.session.select({id});
        editTextInPlace(editor_.canvas, id);
        holdOnToMark(editor_, id, site_);
    }

    Editor& editor_;
    Site site_;
    Vec2 from_;
    Vec2 to_;
};

class PointDrag : public Gesture {
public:
    PointDrag(Editor& editor, const Node& label, Vec2 point) : editor_(editor), id_(label.id) {
        if (const auto offset = label.find(field::labelOffset))
            putAt_ = point + *offset;
    }

    void drag(const Pointer& pointer) override {
        if (const auto site = siteAt(editor_.canvas, pointer.onPage, id_))
            moveTo(*site, pointer);
    }

    void drop(const Pointer& pointer) override {
        drag(pointer);
        if (!site_)
            return;
        const Site site = movedOntoInk(*site_);
        moveTo(site, pointer);
        holdOnToMark(editor_, id_, site);
    }

private:
    void moveTo(const Site& site, const Pointer& pointer) {
        site_ = site;
        const auto change = [&](Node& label) {
            label.copyFrom(site.fields, siteFields);
            // A label that was put by hand stays there.
            if (putAt_)
                label.set(field::labelOffset, *putAt_ - pointer.onPage);
        };
        editor_.session.beginDrag();
        editor_.session.editNodes(Canvas::tr("Move callout point"), {id_}, change, "drag");
    }

    Editor& editor_;
    QString id_;
    std::optional<Vec2> putAt_;
    std::optional<Site> site_;
};

class CalloutTool : public Tool {
public:
    explicit CalloutTool(Editor& editor)
        : editor_(editor), canvas_(editor.canvas), session_(editor.session) {}

    void paint(QPainter& painter) const override {
        if (isAdding())
            paintInstruction(
                painter, canvas_,
                Canvas::tr("Click a point on a picture, a chart, a treemap or a plate, and type."));
        else if (const auto point = selectedPoint())
            paintKnob(painter, canvas_.viewport().toView(*point), true);
    }

    std::optional<QCursor> hover(const Pointer& pointer) override {
        if (isAdding())
            return siteAt(canvas_, pointer.onPage) ? Qt::CrossCursor : Qt::ForbiddenCursor;
        return pointAt(pointer) ? std::optional<QCursor>(Qt::CrossCursor) : std::nullopt;
    }

    std::unique_ptr<Gesture> press(const Pointer& pointer) override {
        if (isAdding()) {
            const auto site = siteAt(canvas_, pointer.onPage);
            return site ? std::make_unique<CalloutClick>(editor_, movedOntoInk(*site), pointer.onPage)
                        : std::make_unique<Gesture>();
        }
        const auto point = pointAt(pointer);
        return point ? std::make_unique<PointDrag>(editor_, *onlySelected(session_), *point) : nullptr;
    }

private:
    bool isAdding() const { return canvas_.mode() == calloutMode; }

    std::optional<Vec2> selectedPoint() const {
        const Node* label = onlySelected(session_);
        const Region* region = label ? session_.region(label->id) : nullptr;
        if (!region || !label->get(field::leader) || !canvas_.mode().isEmpty() ||
            isLocked(session_, label->id))
            return std::nullopt;
        const auto placed = session_.frame()->results.value(calloutResultKey(0)).poses;
        if (placed.contains(label->id))
            return region->pose.box.origin() - placed[label->id].box.origin();
        // Finding a mark may wait for its chart.
        const bool isPlain = !label->has(field::anchorDatum) && !label->has(field::anchorPart) &&
                             session_.region(label->get(field::anchor));
        return isPlain ? std::optional(anchorPointIn(session_.page(), *label)) : std::nullopt;
    }

    std::optional<Vec2> pointAt(const Pointer& pointer) const {
        const auto point = selectedPoint();
        return point && QLineF(canvas_.viewport().toView(*point), pointer.position).length() <= handleReach
                   ? point
                   : std::nullopt;
    }

    Editor& editor_;
    Canvas& canvas_;
    Session& session_;
};

} // namespace

std::unique_ptr<Tool> makeCalloutTool(Editor& editor) {
    return std::make_unique<CalloutTool>(editor);
}

} // namespace inlay::ui
