#include "ui/features/shapes/draw_tool.h"

#include "core/document/edits.h"
#include "core/document/fields/common.h"
#include "core/document/floating.h"
#include "core/document/grouping.h"
#include "core/document/style/house_style.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/marks.h"
#include "ui/features/shapes/line_ends.h"
#include "ui/session/destinations.h"
#include "ui/session/queries.h"
#include "ui/session/session.h"
#include "ui/theme/theme.h"
#include <QPainter>

namespace inlay::ui {
namespace {

Node newShape(ShapeKind kind, const Document& document) {
    constexpr double lineToType = 0.11;
    Node shape;
    shape.set(field::draw, kind);
    if (isLine(shape)) {
        shape.setRaw(field::stroke, kind == ShapeKind::Line ? "@accent" : "@ink");
        shape.set(field::strokeWidth,
                  std::max(1.0, std::round(houseStyleOf(document).get(field::bodySize) * lineToType)));
    } else {
        shape.setRaw(field::surfaceColor, "@tint");
    }
    return shape;
}

/// A shape that is drawn around other elements goes beneath them.
QString addFramedShape(Node& root, const QString& groupId, Node shape) {
    const Box box = isLine(shape) ? Box() : shape.get(field::frame);
    QString id = appendNode(root, groupId, std::move(shape));
    auto& siblings = findNode(root, groupId)->children;
    const auto isCovered = [&box](const Node& other) {
        const Box frame = other.get(field::frame);
        return intersected(frame, box).area() > frame.area() / 2;
    };
    std::rotate(std::find_if(siblings.begin(), siblings.end() - 1, isCovered), siblings.end() - 1,
                siblings.end());
    return id;
}

class ShapeDrag : public Gesture {
public:
    ShapeDrag(Canvas& canvas, ShapeKind kind, const Pointer& start)
        : canvas_(canvas), session_(canvas.session()), shape_(newShape(kind, session_.document())) {
        ends_.fill(lineEndAt(canvas, start, shape_, std::nullopt));
    }

    void drag(const Pointer& pointer) override {
        Vec2 reach = pointer.onPage - ends_[0].point;
        if (const double side = std::max(std::abs(reach.x), std::abs(reach.y));
            pointer.modifiers & Qt::ShiftModifier)
            reach = {std::copysign(side, reach.x), std::copysign(side, reach.y)};
        ends_[1] =
            isLine(shape_) ? lineEndAt(canvas_, pointer, shape_, ends_[0]) : LineEnd{ends_[0].point + reach};
    }

    void drop(const Pointer& pointer) override {
        drag(pointer);
        add();
    }

    void click(const Pointer& pointer) override {
        const double side = std::sqrt(session_.document().pageSize().area()) / 6;
        ends_ = {LineEnd{pointer.onPage}, LineEnd{pointer.onPage + Vec2{side, isLine(shape_) ? 0 : side}}};
        add();
    }

    void paint(QPainter& painter) const override {
        const Viewport& viewport = canvas_.viewport();
        for (const LineEnd& end : ends_)
            paintHeld(painter, canvas_, end);
        painter.setPen(QPen(markColor, 1.5));
        painter.setBrush(withAlpha(markColor, 0.1));
        if (isLine(shape_))
            painter.drawLine(viewport.toView(ends_[0].point), viewport.toView(ends_[1].point));
        else if (shape_.get(field::draw) == ShapeKind::Ellipse)
            painter.drawEllipse(viewport.toView(box()));
        else
            painter.drawRect(viewport.toView(box()));
    }

private:
    Box box() const {
        const Box drawn = Box::between(ends_[0].point, ends_[1].point);
        return {std::round(drawn.x), std::round(drawn.y), std::max(1.0, std::round(drawn.w)),
                std::max(1.0, std::round(drawn.h))};
    }

    void add() {
        const Node& root = session_.document().root;
        const Destination destination = destinationAt(session_, box().centre());
        const Node* group = destination.part ? nullptr : session_.node(destination.id);
        const Region* region = session_.region(group ? group->id : root.id);
        canvas_.setMode({});
        if (!region)
            return;
        if (isLine(shape_))
            setLineEnds(shape_, ends_, session_, *region);
        else
            shape_.set(field::frame, seenPoseWithin({{}, {box()}, box().size()}, *region).pose.box);

        const bool isBlank = isEmptyCell(root);
        const bool staysPut = isBlank || (group && isHandArranged(*group));
        QString id;
        session_.edit(Canvas::tr("Draw shape"), [&](Document& document) {
            if (isBlank)
                document.root.set(field::layout, Layout::Free);
            id = isConnector(shape_) ? appendNode(document.root, document.root.id, shape_)
                 : staysPut          ? addFramedShape(document.root, region->id, shape_)
                                     : addToCell(document, destination);
        });
        if (!staysPut && !isConnector(shape_))
            Q_EMIT session_.noticed(Canvas::tr(
                "This layout gives the shape a place. In a Free layout it stays where it is drawn."));
        session_.select({id});
    }

    QString addToCell(Document& document, Destination destination) const {
        Node shape = shape_;
        shape.copyFrom({}, std::tuple(field::frame, field::rotation));
        // A rule runs between cells the way that it was drawn.
        if (const Region* cell =
                isLine(shape) && destination.part ? session_.region(destination.id) : nullptr) {
            const Vec2 share = cell->pose.box.shareAt(box().centre());
            destination.part = box().w >= box().h ? (share.y < 0.5 ? CellPart::Top : CellPart::Bottom)
                                                  : (share.x < 0.5 ? CellPart::Left : CellPart::Right);
        }
        return addNewcomers(document, {{shape, box().size()}}, destination).value(0);
    }

    Canvas& canvas_;
    Session& session_;
    Node shape_;
    std::array<LineEnd, 2> ends_;
};

class DrawTool : public Tool {
public:
    explicit DrawTool(Canvas& canvas) : canvas_(canvas) {}

    void paint(QPainter& painter) const override {
        if (const auto shape = kind()) {
            paintInstruction(
                painter, canvas_,
                shape == ShapeKind::Arrow
                    ? Canvas::tr(
                          "Drag to draw. An end holds on to the element under it, unless Ctrl is down.")
                    : Canvas::tr("Drag to draw. Shift keeps it even."));
        }
    }

    std::optional<QCursor> hover(const Pointer& /*pointer*/) override {
        return kind() ? std::optional<QCursor>(Qt::CrossCursor) : std::nullopt;
    }

    std::unique_ptr<Gesture> press(const Pointer& pointer) override {
        const auto shape = kind();
        return shape ? std::make_unique<ShapeDrag>(canvas_, *shape, pointer) : nullptr;
    }

private:
    std::optional<ShapeKind> kind() const {
        const int index = indexOfName(field::shapeKindNames, canvas_.mode());
        return index >= 0 ? std::optional(static_cast<ShapeKind>(index)) : std::nullopt;
    }

    Canvas& canvas_;
};

} // namespace

QString drawingMode(ShapeKind kind) {
    return field::draw.write(kind).toString();
}

std::unique_ptr<Tool> makeDrawTool(Canvas& canvas) {
    return std::make_unique<DrawTool>(canvas);
}

} // namespace inlay::ui
