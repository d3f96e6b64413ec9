#include "ui/tools/element_drags.h"

#include "core/document/fields/common.h"
#include "ui/canvas/canvas.h"
#include "ui/session/move.h"
#include "ui/session/queries.h"
#include "ui/session/session.h"
#include "ui/tools/marks.h"

namespace inlay::ui {
namespace {

/// Carries leaves along with the pointer, ahead of the layout.
class Carry : public Gesture {
public:
    Carry(Canvas& canvas, QString id, QStringList leaves, Vec2 start)
        : canvas_(canvas), id_(std::move(id)), leaves_(std::move(leaves)), start_(start) {}
    ~Carry() override { canvas_.view().release(); }

    void click(const Pointer& /*pointer*/) override { session().select({id_}); }

protected:
    Canvas& canvas() const { return canvas_; }
    Session& session() const { return canvas_.session(); }
    const QString& id() const { return id_; }

    /// Returns the offset from the start. Shift keeps it level or upright.
    Vec2 carryTo(const Pointer& pointer) {
        canvas_.view().hold(std::exchange(leaves_, {}));
        Vec2 offset = pointer.onPage - start_;
        if (pointer.modifiers & Qt::ShiftModifier)
            (std::abs(offset.x) < std::abs(offset.y) ? offset.x : offset.y) = 0;
        canvas_.view().moveHeld(offset);
        return offset;
    }

private:
    Canvas& canvas_;
    QString id_;
    QStringList leaves_; ///< until they are held
    Vec2 start_;
};

class MoveDrag : public Carry {
public:
    MoveDrag(Canvas& canvas, const QString& id, const Move& move, Vec2 start)
        : Carry(canvas, id, move.leaves(), start), move_(move) {}

    void drag(const Pointer& pointer) override {
        const Vec2 offset = carryTo(pointer);
        session().beginDrag();
        session().edit(
            Canvas::tr("Move"), [&](Document& document) { move_.apply(document, offset); }, "drag");
    }

private:
    Move move_;
};

class CellDrag : public Carry {
public:
    using Carry::Carry;

    void drag(const Pointer& pointer) override {
        carryTo(pointer);
        target_ = destinationAt(session(), pointer.onPage, id());
    }

    void drop(const Pointer& /*pointer*/) override {
        if (!hasTarget())
            return;
        session().edit(Canvas::tr("Move to cell"), [this](Document& document) {
            moveToCell(document.root, id(), target_.id, *target_.part);
        });
    }

    void paint(QPainter& painter) const override {
        if (hasTarget())
            paintDestination(painter, canvas(), target_);
    }

private:
    bool hasTarget() const { return target_.part && target_.id != id(); }

    Destination target_;
};

} // namespace

std::unique_ptr<Gesture> dragElement(Canvas& canvas, const QString& id, const Pointer& start) {
    const Session& session = canvas.session();
    const Node* node = findNode(session.document().root, id);
    if (const Move move(session.document(), session.page(), session.selection()); !move.empty())
        return std::make_unique<MoveDrag>(canvas, id, move, start.onPage);
    if (node && !node->get(field::locked) && !inkLayoutOf(session.document().root, id))
        return std::make_unique<CellDrag>(canvas, id, leavesOf(*node), start.onPage);
    return std::make_unique<Carry>(canvas, id, QStringList(), start.onPage);
}

} // namespace inlay::ui
