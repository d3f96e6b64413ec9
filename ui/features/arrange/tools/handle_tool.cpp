#include "ui/canvas/marks.h"
#include "ui/features/arrange/tools/handle_drags.h"
#include "ui/features/arrange/tools/tools.h"
#include "ui/session/move.h"
#include "ui/session/queries.h"
#include "ui/shell/editor.h"
#include "ui/theme/icons.h"

#include <QPainter>

namespace inlay::ui {
namespace {

constexpr double knobRadius = 9;
constexpr double knobDistance = 24;
/// A side shorter than this on screen has no handle, which would crowd the corners.
constexpr double shortestSideWithHandle = 22;

struct Handle {
    QPointF position;
    std::optional<Vec2> share; ///< of the frame; none for the knob that turns it
};

std::optional<HandleFrame> handleFrameOf(const Canvas& canvas) {
    const Session& session = canvas.session();
    const QStringList& ids = session.selection();
    if (ids.isEmpty() || !canvas.mode().isEmpty())
        return std::nullopt;
    const Node& first = *session.node(ids.front());
    const Grip grip = gripOf(session, first);
    const auto isAlike = [&](const QString& id) {
        const Node& node = *session.node(id);
        return gripOf(session, node) == grip && !hasDissolved(session, node);
    };
    if (grip == Grip::None || (grip != Grip::Frame && ids.size() > 1) || !std::ranges::all_of(ids, isAlike))
        return std::nullopt;

    // A line has handles of its own, at its ends.
    if (ids.size() == 1 && isLine(first) && grip == Grip::Frame)
        return std::nullopt;
    const Pose pose =
        ids.size() == 1 ? canvas.frameOf(first.id).value_or(Pose{}) : Pose{canvas.frameAround(ids)};
    if (pose.box.empty())
        return std::nullopt;
    if (grip == Grip::Float)
        return HandleFrame{.pose = pose, .hasSides = true, .turns = false};
    const bool rigid = ids.size() > 1 || grip == Grip::Packed || scalesAsAWhole(first);
    return HandleFrame{pose, !rigid, rigid || first.kind() == NodeKind::Text, grip != Grip::Frame};
}

std::vector<Handle> handlesOf(const HandleFrame& frame, const Viewport& viewport) {
    const Transform toPage({1, 1}, frame.pose);
    std::vector<Vec2> shares{{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    if (frame.hasSides && frame.pose.box.h * viewport.zoom > shortestSideWithHandle)
        shares.insert(shares.end(), {{0, 0.5}, {1, 0.5}});
    if (frame.hasSides && frame.pose.box.w * viewport.zoom > shortestSideWithHandle)
        shares.insert(shares.end(), {{0.5, 0}, {0.5, 1}});
    std::vector<Handle> handles;
    handles.reserve(shares.size() + 1);
    for (const Vec2 share : shares)
        handles.push_back({viewport.toView(toPage.map(share)), share});
    if (frame.turns)
        handles.push_back({viewport.toView(toPage.map(Vec2{0.5, 1})) +
                           toQt(rotated({0, knobDistance}, frame.pose.rotation))});
    return handles;
}

QCursor resizeCursor(Vec2 share, double rotation) {
    constexpr std::array cursors{Qt::SizeHorCursor, Qt::SizeBDiagCursor, Qt::SizeVerCursor,
                                 Qt::SizeFDiagCursor};
    const double degrees = QLineF({}, toQt(rotated(share - Vec2{0.5, 0.5}, rotation))).angle();
    return cursors.at(static_cast<std::size_t>(qRound(degrees / 45)) % cursors.size());
}

class HandleTool : public Tool {
public:
    explicit HandleTool(Editor& editor) : editor_(editor), canvas_(editor.canvas) {}

    void paint(QPainter& painter) const override {
        const auto frame = handleFrameOf(canvas_);
        if (!frame)
            return;
        paintOutline(painter, canvas_.viewport(), frame->pose, QPen(markColor, 1));
        painter.setBrush(Qt::white);
        for (const Handle& handle : handlesOf(*frame, canvas_.viewport())) {
            const QPoint pixel(qFloor(handle.position.x()), qFloor(handle.position.y()));
            if (handle.share) {
                painter.drawRoundedRect(
                    QRectF(pixel - QPointF(2.5, 2.5), QSizeF(6, 6)).adjusted(-1, -1, 1, 1), 1.5, 1.5);
            } else {
                painter.drawEllipse(QPointF(pixel), knobRadius, knobRadius);
                icon("rotate", markColor).paint(&painter, QRect(pixel - QPoint(7, 7), QSize(14, 14)));
            }
        }
    }

    std::optional<QCursor> hover(const Pointer& pointer) override {
        const auto frame = handleFrameOf(canvas_);
        const auto handle = frame ? handleAt(*frame, pointer) : std::nullopt;
        if (!frame || !handle)
            return std::nullopt;
        return handle->share ? resizeCursor(*handle->share, frame->pose.rotation) : Qt::OpenHandCursor;
    }

    std::unique_ptr<Gesture> press(const Pointer& pointer) override {
        const auto frame = handleFrameOf(canvas_);
        const auto handle = frame ? handleAt(*frame, pointer) : std::nullopt;
        if (!frame || !handle)
            return nullptr;
        return handle->share ? dragToResize(editor_, *frame, *handle->share, pointer)
                             : dragToRotate(editor_, *frame, pointer);
    }

private:
    std::optional<Handle> handleAt(const HandleFrame& frame, const Pointer& pointer) const {
        // The middle of a small element must stay free to move it by.
        const double toCentre =
            QLineF(canvas_.viewport().toView(frame.pose.box.centre()), pointer.position).length();
        for (const Handle& handle : handlesOf(frame, canvas_.viewport())) {
            if (QLineF(handle.position, pointer.position).length() <=
                std::min(toCentre, handle.share ? handleReach : knobRadius))
                return handle;
        }
        return std::nullopt;
    }

    Editor& editor_;
    Canvas& canvas_;
};

} // namespace

std::unique_ptr<Tool> makeHandleTool(Editor& editor) {
    return std::make_unique<HandleTool>(editor);
}

} // namespace inlay::ui
