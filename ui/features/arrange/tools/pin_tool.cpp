#include "core/document/fields/common.h"
#include "core/document/fields/content.h"
#include "ui/canvas/marks.h"
#include "ui/features/arrange/tools/tools.h"
#include "ui/session/move.h"
#include "ui/shell/editor.h"
#include "ui/theme/icons.h"

#include <QPainter>

namespace inlay::ui {
namespace {

constexpr double pinRadius = 10;

struct PinMark {
    QString id;
    QPointF centre;
};

class Unpin : public Gesture {
public:
    Unpin(Session& session, QString id) : session_(session), id_(std::move(id)) {}

    void click(const Pointer& /*pointer*/) override {
        session_.editNodes(Canvas::tr("Unpin"), {id_}, [](Node& node) {
            node.remove(field::pin);
            node.remove(field::heldSize);
        });
    }

private:
    Session& session_;
    QString id_;
};

class PinTool : public Tool {
public:
    explicit PinTool(Canvas& canvas) : canvas_(canvas) {}

    void paint(QPainter& painter) const override {
        const QIcon pin = icon("pin", Qt::white);
        painter.setPen(QPen(Qt::white, 1.5));
        painter.setBrush(markColor);
        for (const PinMark& mark : marks()) {
            painter.drawEllipse(mark.centre, pinRadius, pinRadius);
            pin.paint(&painter, QRect(mark.centre.toPoint() - QPoint(7, 7), QSize(14, 14)));
        }
    }

    std::optional<QCursor> hover(const Pointer& pointer) override {
        if (pinAt(pointer).isEmpty())
            return std::nullopt;
        canvas_.setToolTip(Canvas::tr("Click to let the layout place this element again"));
        return Qt::PointingHandCursor;
    }

    void leave() override { canvas_.setToolTip({}); }

    std::unique_ptr<Gesture> press(const Pointer& pointer) override {
        const QString id = pinAt(pointer);
        return id.isEmpty() ? nullptr : std::make_unique<Unpin>(canvas_.session(), id);
    }

private:
    /// A pin sits above its element, out of the way of a pointer that drags it by its middle. In a packing
    /// the top of the box may well lie on a neighbour, so there it sits just above the middle.
    std::vector<PinMark> marks() const {
        const Session& session = canvas_.session();
        std::vector<PinMark> marks;
        forEachNode(session.document().root, [&](const Node& node) {
            const Grip grip = node.has(field::pin) ? gripOf(session, node) : Grip::None;
            const auto outline =
                grip == Grip::Pin || grip == Grip::Packed ? canvas_.outlineOf(node.id) : std::nullopt;
            if (!outline)
                return;
            const Vec2 foot = bounds(*outline).pointAt({0.5, grip == Grip::Packed ? 0.5 : 0});
            marks.push_back({node.id, canvas_.viewport().toView(foot).toPoint() - QPointF(0, pinRadius + 6)});
        });
        return marks;
    }

    QString pinAt(const Pointer& pointer) const {
        for (const PinMark& mark : marks()) {
            if (QLineF(mark.centre, pointer.position).length() <= pinRadius)
                return mark.id;
        }
        return {};
    }

    Canvas& canvas_;
};

} // namespace

std::unique_ptr<Tool> makePinTool(Editor& editor) {
    return std::make_unique<PinTool>(editor.canvas);
}

} // namespace inlay::ui
