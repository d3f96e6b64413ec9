#include "core/document/fields/common.h"
#include "ui/session/queries.h"
#include "ui/theme/icons.h"
#include "ui/tools/marks.h"
#include "ui/tools/tools.h"
#include "ui/window/context.h"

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
        session_.editNodes(Canvas::tr("Unpin"), {id_}, [](Node& node) { node.remove(field::pin); });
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
    /// A pin sits at the top of its element, out of the way of a pointer that drags it by its middle.
    std::vector<PinMark> marks() const {
        const Node& root = canvas_.session().document().root;
        std::vector<PinMark> marks;
        forEachNode(root, [&](const Node& node) {
            if (!node.has(field::pin) || !inkLayoutOf(canvas_.session(), node.id) || node.get(field::locked))
                return;
            if (const auto outline = canvas_.outlineOf(node.id))
                marks.push_back(
                    {node.id, canvas_.viewport().toView(bounds(*outline).pointAt({0.5, 0})).toPoint()});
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
