#include "ui/features/pictures/crop_tool.h"

#include "core/document/fields/common.h"
#include "core/document/fields/leaf.h"
#include "core/geometry/axis.h"
#include "ui/canvas/marks.h"
#include "ui/features/pictures/adjusting.h"
#include "ui/features/pictures/file_frame.h"
#include "ui/session/queries.h"
#include "ui/session/selection.h"
#include <QPainter>

namespace inlay::ui {
namespace {

class CropDrag : public Gesture {
public:
    /// `handle` is a share of the crop, and its middle moves all of it.
    CropDrag(Canvas& canvas, const FileFrame& frame, Vec2 handle, Vec2 start)
        : canvas_(canvas), frame_(frame), handle_(handle), start_(frame.toFile(start)),
          crop_(frame.adjustments.crop) {}

    void drag(const Pointer& pointer) override {
        constexpr double least = 0.02;
        const Vec2 by = frame_.toFile(pointer.onPage) - start_;
        for (const Axis axis : axes) {
            Interval span = intervalOf(frame_.adjustments.crop, axis);
            const double moved = along(by, axis);
            if (handle_ == Vec2{0.5, 0.5}) {
                const double shift = std::max(-span.from, std::min(moved, 1 - span.to));
                span = {span.from + shift, span.to + shift};
            } else if (along(handle_, axis) == 0) {
                span.from = std::max(0.0, std::min(span.from + moved, span.to - least));
            } else if (along(handle_, axis) == 1) {
                span.to = std::min(1.0, std::max(span.to + moved, span.from + least));
            }
            setInterval(crop_, axis, span);
        }
    }

    void drop(const Pointer& pointer) override {
        drag(pointer);
        if (const Node* picture = onlySelected(canvas_.session()))
            cropPicture(canvas_.session(), picture->id, crop_);
    }

    void paint(QPainter& painter) const override {
        painter.setPen(QPen(markColor, 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawPolygon(frame_.toView(crop_, canvas_.viewport()));
    }

private:
    Canvas& canvas_;
    FileFrame frame_;
    Vec2 handle_;
    Vec2 start_;
    Box crop_;
};

class CropTool : public QObject, public Tool {
public:
    explicit CropTool(Editor& editor) : editor_(editor), canvas_(editor.canvas), session_(editor.session) {
        connect(&canvas_, &Canvas::modeChanged, this, &CropTool::loadWholePicture);
        connect(&session_, &Session::selectionChanged, this, [this] {
            if (canvas_.mode() == cropMode)
                canvas_.setMode({});
        });
    }

    void paint(QPainter& painter) const override {
        const auto frame = activeFrame();
        if (!frame)
            return;
        const Viewport& viewport = canvas_.viewport();
        const QPolygonF whole = frame->toView(wholeFile, viewport);
        const QPolygonF kept = frame->toView(frame->adjustments.crop, viewport);
        ghost_.paint(painter, *frame, viewport);
        painter.setPen(QPen(quietMarkColor, 1, Qt::DashLine));
        painter.drawPolygon(whole);
        painter.setPen(markColor);
        painter.drawPolygon(kept);
        for (const Vec2 handle : handles)
            paintKnob(painter, viewport.toView(frame->toPage(frame->adjustments.crop.pointAt(handle))));
        paintInstruction(
            painter, canvas_,
            Canvas::tr("Drag the handles to crop, or the middle to keep another part. Return ends."));
    }

    std::optional<QCursor> hover(const Pointer& pointer) override {
        const auto handle = handleAt(pointer);
        return handle ? std::optional<QCursor>(*handle == middle ? Qt::SizeAllCursor : Qt::CrossCursor)
                      : std::nullopt;
    }

    std::unique_ptr<Gesture> press(const Pointer& pointer) override {
        const auto frame = activeFrame();
        if (const auto handle = handleAt(pointer); frame && handle)
            return std::make_unique<CropDrag>(canvas_, *frame, *handle, pointer.onPage);
        if (canvas_.mode() == cropMode)
            canvas_.setMode({});
        return nullptr;
    }

    bool doubleClick(const Pointer& pointer) override {
        const Node* picture = onlySelected(session_);
        if (!picture || !canvas_.mode().isEmpty() || pointer.modifiers || !fileFrameOf(session_, *picture) ||
            isLocked(session_, picture->id) || canvas_.view().leafAt(pointer.onPage, 0) != picture->id)
            return false;
        canvas_.setMode(cropMode);
        return true;
    }

private:
    static constexpr Vec2 middle{0.5, 0.5};
    static constexpr std::array<Vec2, 8> handles{
        {{0, 0}, {0.5, 0}, {1, 0}, {1, 0.5}, {1, 1}, {0.5, 1}, {0, 1}, {0, 0.5}}};

    std::optional<FileFrame> activeFrame() const {
        const Node* picture =
            canvas_.mode() == cropMode && session_.frameIsCurrent() ? onlySelected(session_) : nullptr;
        return picture ? fileFrameOf(session_, *picture) : std::nullopt;
    }

    std::optional<Vec2> handleAt(const Pointer& pointer) const {
        const auto frame = activeFrame();
        if (!frame)
            return std::nullopt;
        const Box& crop = frame->adjustments.crop;
        for (const Vec2 handle : handles) {
            if (QLineF(canvas_.viewport().toView(frame->toPage(crop.pointAt(handle))), pointer.position)
                    .length() <= handleReach)
                return handle;
        }
        return crop.contains(frame->toFile(pointer.onPage)) ? std::optional(middle) : std::nullopt;
    }

    void loadWholePicture() {
        ghost_.clear();
        if (const Node* picture = canvas_.mode() == cropMode ? onlySelected(session_) : nullptr)
            ghost_.load(editor_, *picture, cutOutOptionsOf(*picture));
    }

    Editor& editor_;
    Canvas& canvas_;
    Session& session_;
    Ghost ghost_;
};

} // namespace

void cropPicture(Session& session, const QString& id, const Box& crop) {
    const auto frame = fileFrameOf(session, *session.node(id));
    const Region* group = session.region(session.parentOf(id)->id);
    const auto change = [&](Node& picture) {
        crop == wholeFile ? picture.remove(field::crop) : picture.set(field::crop, crop);
        if (!frame || !group || !picture.has(field::frame))
            return;
        const Vec2 corner = frame->toPage(crop.origin());
        const Size size{length(frame->toPage(crop.pointAt({1, 0})) - corner),
                        length(frame->toPage(crop.pointAt({0, 1})) - corner)};
        picture.set(
            field::frame,
            seenPoseWithin({id, {Box::around(frame->toPage(crop.centre()), size)}, size}, *group).pose.box);
    };
    session.edit(Canvas::tr("Crop"), [&](Document& document) { adjustPicture(document.root, id, change); });
}

std::unique_ptr<Tool> makeCropTool(Editor& editor) {
    return std::make_unique<CropTool>(editor);
}

} // namespace inlay::ui
