#include "ui/features/shapes/line_ends.h"

#include "core/document/fields/common.h"
#include "core/document/floating.h"
#include "core/document/grouping.h"
#include "core/document/kinds.h"
#include "core/media/shapes/shapes.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/marks.h"
#include "ui/session/move.h"
#include "ui/session/queries.h"
#include "ui/session/selection.h"
#include "ui/session/session.h"
#include "ui/theme/theme.h"
#include <QPainter>

namespace inlay::ui {
namespace {

constexpr std::array holdFields{field::startAt, field::endAt};

/// What a held end aims at.
Vec2 middleOf(const Session& session, const QString& id) {
    const QSet<QString> ids = session.node(id) ? idsIn(*session.node(id)) : QSet<QString>();
    Box all;
    for (const Item& item : session.page().items) {
        if (item.role != Item::Role::Leader && ids.contains(item.id))
            all = united(all, extentOf(item));
    }
    return all.centre();
}

class EndDrag : public Gesture {
public:
    EndDrag(Canvas& canvas, const Node& line, std::array<LineEnd, 2> ends, std::size_t moved)
        : canvas_(canvas), line_(line), ends_(std::move(ends)), moved_(moved),
          group_(*canvas.session().region(canvas.session().parentOf(line.id)->id)) {}
    ~EndDrag() override { canvas_.view().release(); }

    void drag(const Pointer& pointer) override {
        Session& session = canvas_.session();
        ends_.at(moved_) = lineEndAt(canvas_, pointer, line_, ends_.at(1 - moved_));
        canvas_.view().hurry();
        session.editNodes(
            Canvas::tr("Move line end"), {line_.id},
            [&](Node& line) { setLineEnds(line, ends_, session, group_); }, "drag");
    }

    void paint(QPainter& painter) const override { paintHeld(painter, canvas_, ends_.at(moved_)); }

private:
    Canvas& canvas_;
    Node line_;
    std::array<LineEnd, 2> ends_;
    std::size_t moved_;
    Region group_;
};

class LineEndTool : public Tool {
public:
    explicit LineEndTool(Canvas& canvas) : canvas_(canvas), session_(canvas.session()) {}

    void paint(QPainter& painter) const override {
        if (const auto ends = selectedEnds()) {
            for (const LineEnd& end : *ends)
                paintKnob(painter, canvas_.viewport().toView(end.point), !end.holds.isEmpty());
        }
    }

    std::optional<QCursor> hover(const Pointer& pointer) override {
        return endAt(pointer) ? std::optional<QCursor>(Qt::CrossCursor) : std::nullopt;
    }

    std::unique_ptr<Gesture> press(const Pointer& pointer) override {
        const auto ends = selectedEnds();
        const auto index = endAt(pointer);
        return ends && index ? std::make_unique<EndDrag>(canvas_, *onlySelected(session_), *ends, *index)
                             : nullptr;
    }

private:
    std::optional<std::array<LineEnd, 2>> selectedEnds() const {
        const Node* line = onlySelected(session_);
        if (!line || !isLine(*line) || !canvas_.mode().isEmpty() || isLocked(session_, line->id) ||
            (!isConnector(*line) && gripOf(session_, *line) != Grip::Frame) ||
            !session_.region(session_.parentOf(line->id)->id))
            return std::nullopt;
        const auto pose = canvas_.frameOf(line->id);
        if (!pose)
            return std::nullopt;
        const auto [from, to] = endsOfLine(*pose);
        return std::array{LineEnd{from, line->get(field::startAt)}, LineEnd{to, line->get(field::endAt)}};
    }

    std::optional<std::size_t> endAt(const Pointer& pointer) const {
        const auto ends = selectedEnds();
        for (std::size_t i = 0; ends && i < ends->size(); ++i) {
            if (QLineF(canvas_.viewport().toView(ends->at(i).point), pointer.position).length() <=
                handleReach)
                return i;
        }
        return std::nullopt;
    }

    Canvas& canvas_;
    Session& session_;
};

} // namespace

LineEnd lineEndAt(const Canvas& canvas, const Pointer& pointer, const Node& line,
                  const std::optional<LineEnd>& other) {
    const Session& session = canvas.session();
    const bool isFree = pointer.modifiers & Qt::ControlModifier;
    if (line.get(field::draw) == ShapeKind::Arrow && !isFree) {
        const Node* under =
            session.node(canvas.view().leafAt(pointer.onPage, 3 / canvas.viewport().zoom, line.id));
        if (under && !isLine(*under) && !isBackdrop(*under) && (!other || other->holds != under->id))
            return {pointer.onPage, under->id};
    }
    if (!other)
        return {pointer.onPage};
    constexpr double coarseStep = 15;
    constexpr double squareReach = 3;
    const Pose pose = poseOfLine(other->point, pointer.onPage);
    double askew = std::remainder(pose.rotation, pointer.modifiers & Qt::ShiftModifier ? coarseStep : 90);
    if (!(pointer.modifiers & Qt::ShiftModifier) && (isFree || std::abs(askew) > squareReach))
        askew = 0;
    return {other->point + rotated({pose.box.w, 0}, pose.rotation - askew)};
}

void setLineEnds(Node& line, const std::array<LineEnd, 2>& ends, const Session& session,
                 const Region& group) {
    line.copyFrom({},
                  std::tuple(field::startAt, field::endAt, field::looseEnd, field::frame, field::rotation));
    for (std::size_t i = 0; i < ends.size(); ++i) {
        if (ends.at(i).holds.isEmpty())
            continue;
        line.set(holdFields.at(i), ends.at(i).holds);
        if (ends.at(1 - i).holds.isEmpty())
            line.set(field::looseEnd, ends.at(1 - i).point - middleOf(session, ends.at(i).holds));
    }
    if (isConnector(line))
        return;
    Pose pose = poseOfLine(ends[0].point, ends[1].point);
    // Trigonometry leaves a level line a hair off.
    pose.rotation = std::round(pose.rotation * 1e6) / 1e6;
    // A plain upright line is a tall box, which a layout can stretch.
    if (std::abs(pose.rotation) == 90 && line.get(field::draw) == ShapeKind::Line)
        pose = {Box::around(pose.box.centre(), {pose.box.h, pose.box.w})};
    takeSeenPose(line, {seenPoseWithin({line.id, pose, pose.box.size()}, group).pose, line.get(field::zoom)});
}

void paintHeld(QPainter& painter, const Canvas& canvas, const LineEnd& end) {
    if (const auto outline = end.holds.isEmpty() ? std::nullopt : canvas.outlineOf(end.holds)) {
        painter.setPen(markColor);
        painter.setBrush(withAlpha(markColor, 0.1));
        painter.drawPolygon(canvas.viewport().toView(*outline));
    }
}

std::unique_ptr<Tool> makeLineEndTool(Canvas& canvas) {
    return std::make_unique<LineEndTool>(canvas);
}

} // namespace inlay::ui
