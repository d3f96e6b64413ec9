#include "ui/features/arrange/tools/element_drags.h"

#include "core/document/fields/content.h"
#include "ui/canvas/marks.h"
#include "ui/features/arrange/snapping/ink_snap.h"
#include "ui/features/arrange/snapping/snap_lines.h"
#include "ui/session/move.h"
#include "ui/session/queries.h"
#include "ui/shell/editor.h"

namespace inlay::ui {
namespace {

/// Carries items along with the pointer, ahead of the layout.
class Carry : public Gesture {
public:
    Carry(Editor& editor, QString id, QSet<QString> carried, Vec2 start)
        : editor_(editor), id_(std::move(id)), carried_(std::move(carried)), start_(start) {}
    ~Carry() override { editor_.canvas.view().release(); }

    void click(const Pointer& /*pointer*/) override { editor_.session.select({id_}); }

protected:
    Editor& editor() const { return editor_; }
    const QString& id() const { return id_; }
    Vec2 offsetOf(const Pointer& pointer) const { return pointer.onPage - start_; }

    void carryBy(Vec2 offset) {
        editor_.canvas.view().hold(std::exchange(carried_, {}));
        editor_.canvas.view().moveHeld(offset);
    }

private:
    Editor& editor_;
    QString id_;
    QSet<QString> carried_; ///< until they are held
    Vec2 start_;
};

class MoveDrag : public Carry {
public:
    MoveDrag(Editor& editor, const QString& id, const Move& move, Vec2 start)
        : Carry(editor, id, move.carried(), start), move_(move), box_(editor.canvas.frameAround(move.ids())),
          lines_(editor) {
        lines_.addGuides();
        // Neighbours that a layout arranges give way, so there is nothing to snap to.
        if (move.pins())
            return;
        lines_.addElements(move.carried());
        ink_.emplace(editor, move.carried(), editor.session.parentOf(move.ids().front())->get(field::margin));
    }

    void drag(const Pointer& pointer) override {
        const Vec2 offset = snapped(pointer);
        carryBy(offset);
        editor().session.beginDrag();
        edit([&](Document& document) { move_.apply(document, offset); });
    }

    void drop(const Pointer& pointer) override {
        drag(pointer);
        edit([this](Document& document) { move_.finish(document); });
    }

    void paint(QPainter& painter) const override {
        lines_.paint(painter, editor().canvas.viewport());
        if (ink_)
            ink_->paint(painter, editor().canvas.viewport());
    }

private:
    void edit(const Session::Change& change) const {
        editor().session.edit(Canvas::tr("Move"), change, "drag");
    }

    /// Shift keeps it level or upright. Along the axis on which inks face each other, ink wins over lines.
    Vec2 snapped(const Pointer& pointer) {
        Vec2 raw = offsetOf(pointer);
        PageAxis fixed = nullptr;
        if (pointer.modifiers & Qt::ShiftModifier) {
            fixed = std::abs(raw.x) < std::abs(raw.y) ? &Vec2::x : &Vec2::y;
            raw.*fixed = 0;
        }
        const double reach = snapReach(editor(), pointer);
        Vec2 offset = raw;
        for (const PageAxis axis : bothAxes) {
            const auto pull = axis == fixed ? 0 : lines_.pull(box_.translated(raw), axis, reach);
            // Whole pixels keep the frames' numbers tidy.
            offset.*axis = pull ? raw.*axis + *pull : std::round(raw.*axis);
        }
        if (const auto axis = ink_ ? ink_->facing(raw, reach) : std::nullopt; axis && *axis != fixed) {
            Vec2 loose = offset;
            loose.** axis = raw.**axis;
            offset = ink_->settle(loose, *axis, reach).value_or(offset);
        }
        lines_.mark(reach > 0 ? std::optional(box_.translated(offset)) : std::nullopt);
        return offset;
    }

    Move move_;
    Box box_;
    SnapLines lines_;
    std::optional<InkSnap> ink_;
};

class CellDrag : public Carry {
public:
    using Carry::Carry;

    void drag(const Pointer& pointer) override {
        carryBy(offsetOf(pointer));
        target_ = destinationAt(editor().session, pointer.onPage, id());
    }

    void drop(const Pointer& /*pointer*/) override {
        if (!hasTarget())
            return;
        editor().session.edit(Canvas::tr("Move to cell"), [this](Document& document) {
            moveToCell(document.root, id(), target_.id, *target_.part);
        });
    }

    void paint(QPainter& painter) const override {
        if (hasTarget())
            paintDestination(painter, editor().canvas, target_);
    }

private:
    bool hasTarget() const { return target_.part && target_.id != id(); }

    Destination target_;
};

} // namespace

std::unique_ptr<Gesture> dragElement(Editor& editor, const QString& id, const Pointer& start) {
    const Session& session = editor.session;
    if (const Move move(session, session.selection()); !move.empty())
        return std::make_unique<MoveDrag>(editor, id, move, start.onPage);
    if (!inkLayoutOf(session, id) && !isFloating(session, *session.node(id)))
        return std::make_unique<CellDrag>(editor, id, idsIn(*session.node(id)), start.onPage);
    return std::make_unique<Carry>(editor, id, QSet<QString>(), start.onPage);
}

} // namespace inlay::ui
