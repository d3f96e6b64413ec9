#include "ui/features/arrange/tools/handle_drags.h"

#include "core/support/limits.h"
#include "ui/canvas/marks.h"
#include "ui/features/arrange/snapping/snap_lines.h"
#include "ui/session/move.h"
#include "ui/shell/editor.h"

#include <numbers>

namespace inlay::ui {
namespace {

/// Changes the selected elements as one, and shows a figure by the pointer.
class HandleDrag : public Gesture {
public:
    HandleDrag(Editor& editor, QString label)
        : editor_(editor), label_(std::move(label)), move_(editor.session, editor.session.selection()) {
        for (const QString& id : move_.ids())
            centres_.insert(id, editor.canvas.frameOf(id).value_or(Pose{}).box.centre());
    }
    ~HandleDrag() override { editor_.canvas.view().release(); }

    void drop(const Pointer& /*pointer*/) override {
        editor_.session.edit(
            label_, [this](Document& document) { move_.finish(document); }, "drag");
    }

    void paint(QPainter& painter) const override {
        paintReadout(painter, pointer_ + QPointF(44, 26), readout_);
    }

protected:
    Editor& editor() const { return editor_; }
    const Move& move() const { return move_; }

    /// `place` gives the point that an element's centre goes to.
    void adjust(Adjustment all, const std::function<Vec2(Vec2)>& place, const Pointer& pointer,
                QString readout) {
        pointer_ = pointer.position;
        readout_ = std::move(readout);
        if (!move_.pins())
            editor_.canvas.view().hurry();
        const auto adjustmentOf = [&](const QString& id) {
            if (!move_.pins())
                all.shift = place(centres_[id]) - centres_[id];
            return all;
        };
        editor_.session.beginDrag();
        editor_.session.edit(
            label_, [&](Document& document) { move_.apply(document, adjustmentOf); }, "drag");
    }

private:
    Editor& editor_;
    QString label_;
    Move move_;
    QHash<QString, Vec2> centres_;
    QPointF pointer_;
    QString readout_;
};

class ResizeDrag : public HandleDrag {
public:
    ResizeDrag(Editor& editor, const HandleFrame& frame, Vec2 share, Vec2 start)
        : HandleDrag(editor, Canvas::tr("Resize")), frame_(frame), side_(share * 2 - Vec2{1, 1}),
          start_(start), lines_(editor) {
        lines_.addGuides();
        lines_.addElements(move().carried());
    }

    void drag(const Pointer& pointer) override {
        const Box& box = frame_.pose.box;
        const double rotation = frame_.pose.rotation;
        const bool corner = side_.x != 0 && side_.y != 0;
        const bool proportional = corner && (frame_.enlarges || (pointer.modifiers & Qt::ShiftModifier));
        const bool centred = frame_.aboutCentre || (pointer.modifiers & Qt::AltModifier);
        // The arm reaches from the point that stays to the handle, along the frame's own axes.
        const Vec2 half{side_.x * box.w / 2, side_.y * box.h / 2};
        const Vec2 arm = centred ? half : half * 2;
        const Vec2 pivot = box.centre() + rotated(half - arm, rotation);
        const Vec2 pulled = arm + rotated(pointer.onPage - start_, -rotation);

        Vec2 stretch{arm.x == 0 ? 1 : pulled.x / arm.x, arm.y == 0 ? 1 : pulled.y / arm.y};
        if (proportional)
            stretch = Vec2{1, 1} * (dot(pulled, arm) / dot(arm, arm));
        const double reach = rotation == 0 && !frame_.aboutCentre ? snapReach(editor(), pointer) : 0;
        stretch = limited(snapped(stretch, pivot, arm, proportional, reach), proportional);
        lines_.mark(reach > 0 ? std::optional(handleAt(stretch, pivot, arm)) : std::nullopt);

        const auto place = [&](Vec2 centre) {
            const Vec2 own = rotated(centre - pivot, -rotation);
            return pivot + rotated({own.x * stretch.x, own.y * stretch.y}, rotation);
        };
        adjust({.stretch = stretch, .enlarges = corner && frame_.enlarges}, place, pointer,
               QString("%1 × %2").arg(qRound(box.w * stretch.x)).arg(qRound(box.h * stretch.y)));
    }

    void paint(QPainter& painter) const override {
        lines_.paint(painter, editor().canvas.viewport());
        HandleDrag::paint(painter);
    }

private:
    static Box handleAt(Vec2 stretch, Vec2 pivot, Vec2 arm) {
        return Box::around(pivot + Vec2{arm.x * stretch.x, arm.y * stretch.y}, {});
    }

    Vec2 snapped(Vec2 stretch, Vec2 pivot, Vec2 arm, bool proportional, double reach) const {
        const Box handle = handleAt(stretch, pivot, arm);
        for (const PageAxis axis : bothAxes) {
            const auto pull = arm.*axis == 0 ? std::nullopt : lines_.pull(handle, axis, reach);
            if (!pull)
                continue;
            stretch.*axis += *pull / arm.*axis;
            if (proportional)
                return Vec2{1, 1} * (stretch.*axis);
        }
        return stretch;
    }

    Vec2 limited(Vec2 stretch, bool proportional) const {
        constexpr double leastSide = 4;
        const Box& box = frame_.pose.box;
        const auto within = [](double factor, double shortSide, double longSide) {
            return std::clamp(factor, std::min(1.0, leastSide / shortSide),
                              std::max(1.0, limits::pageSide / longSide));
        };
        if (proportional)
            return Vec2{1, 1} * within(stretch.x, std::min(box.w, box.h), std::max(box.w, box.h));
        return {within(stretch.x, box.w, box.w), within(stretch.y, box.h, box.h)};
    }

    HandleFrame frame_;
    Vec2 side_; ///< -1, 0 or 1 on each axis
    Vec2 start_;
    SnapLines lines_;
};

class RotateDrag : public HandleDrag {
public:
    RotateDrag(Editor& editor, const Pose& pose, Vec2 start)
        : HandleDrag(editor, Canvas::tr("Rotate")), pose_(pose), start_(start) {}

    void drag(const Pointer& pointer) override {
        constexpr double coarseStep = 15;
        constexpr double squareReach = 3;
        const double step = pointer.modifiers & Qt::ShiftModifier ? coarseStep : 1;
        double angle =
            std::round((pose_.rotation + bearingOf(pointer.onPage) - bearingOf(start_)) / step) * step;
        if (const double askew = std::remainder(angle, 90.0);
            std::abs(askew) < squareReach && snapReach(editor(), pointer) > 0)
            angle -= askew;
        const double turn = angle - pose_.rotation;
        const Vec2 pivot = pose_.box.centre();
        adjust(
            {.turn = turn}, [&](Vec2 centre) { return pivot + rotated(centre - pivot, turn); }, pointer,
            QString("%1°").arg(qRound(std::remainder(angle, 360.0))));
    }

private:
    double bearingOf(Vec2 point) const {
        const Vec2 arm = point - pose_.box.centre();
        return std::atan2(arm.y, arm.x) * 180 / std::numbers::pi;
    }

    Pose pose_;
    Vec2 start_;
};

} // namespace

std::unique_ptr<Gesture> dragToResize(Editor& editor, const HandleFrame& frame, Vec2 share,
                                      const Pointer& start) {
    return std::make_unique<ResizeDrag>(editor, frame, share, start.onPage);
}

std::unique_ptr<Gesture> dragToRotate(Editor& editor, const HandleFrame& frame, const Pointer& start) {
    return std::make_unique<RotateDrag>(editor, frame.pose, start.onPage);
}

} // namespace inlay::ui
