#include "ui/canvas/marks.h"
#include "ui/features/arrange/tools/element_drags.h"
#include "ui/features/arrange/tools/tools.h"
#include "ui/session/move.h"
#include "ui/session/queries.h"
#include "ui/session/selection.h"
#include "ui/shell/context_menu.h"
#include "ui/shell/editor.h"
#include "ui/theme/theme.h"

#include "core/document/floating.h"
#include <QPainter>

namespace inlay::ui {
namespace {

/// Those in just one of the two.
QStringList toggled(QStringList ids, const QStringList& others) {
    for (const QString& id : others) {
        if (!ids.removeOne(id))
            ids.append(id);
    }
    return ids;
}

/// Selects what a band touches, or on a mere click the node that it began on. Shift toggles them instead.
class RubberBand : public Gesture {
public:
    RubberBand(Canvas& canvas, const Pointer& start, QString under)
        : canvas_(canvas), start_(start.onPage), under_(std::move(under)),
          candidates_(pickable(canvas.session())) {
        if (start.modifiers & Qt::ShiftModifier)
            kept_ = canvas.session().selection();
    }

    void drag(const Pointer& pointer) override {
        band_ = canvas_.viewport().toView(Box::between(start_, pointer.onPage));
        const QPolygonF band(band_.adjusted(0, 0, 1, 1));
        QStringList touched = candidates_;
        touched.removeIf([&](const QString& id) {
            const auto outline = canvas_.outlineOf(id);
            return !outline || isBackdrop(*canvas_.session().node(id)) ||
                   !canvas_.viewport().toView(*outline).intersects(band);
        });
        canvas_.session().select(toggled(kept_, touched));
    }

    void click(const Pointer& /*pointer*/) override { canvas_.session().select(toggled(kept_, {under_})); }

    void paint(QPainter& painter) const override {
        painter.setPen(markColor);
        painter.setBrush(withAlpha(markColor, 0.08));
        painter.drawRect(QRectF(band_.toRect()).translated(0.5, 0.5));
    }

private:
    Canvas& canvas_;
    Vec2 start_;
    QString under_;
    QStringList candidates_;
    QStringList kept_;
    QRectF band_;
};

/// With Shift, a click takes a selected element out of the selection, and a drag still moves it.
class ShiftPress : public Gesture {
public:
    ShiftPress(Session& session, QString id, std::unique_ptr<Gesture> move)
        : session_(session), id_(std::move(id)), move_(std::move(move)) {}

    void drag(const Pointer& pointer) override { move_->drag(pointer); }
    void drop(const Pointer& pointer) override { move_->drop(pointer); }
    void click(const Pointer& /*pointer*/) override { session_.select(toggled(session_.selection(), {id_})); }
    void paint(QPainter& painter) const override { move_->paint(painter); }

private:
    Session& session_;
    QString id_; ///< empty if the press has only just selected it
    std::unique_ptr<Gesture> move_;
};

class SelectTool : public Tool {
public:
    explicit SelectTool(Editor& editor) : editor_(editor), canvas_(editor.canvas), session_(editor.session) {}

    void paint(QPainter& painter) const override {
        if (const Node* bundle = enteredBundle(session_))
            paintPose(painter, canvas_.frameOf(bundle->id), QPen(withAlpha(markColor, 0.6), 1, Qt::DashLine));
        if (!canvas_.inGesture() && !session_.selection().contains(hovered_))
            paintPose(painter, canvas_.outlineOf(hovered_), QPen(withAlpha(markColor, 0.55), 1));
        for (const QString& id : session_.selection())
            paintPose(painter, canvas_.frameOf(id),
                      QPen(isLocked(session_, id) ? quietMarkColor : markColor, 1));
    }

    std::optional<QCursor> hover(const Pointer& pointer) override {
        setHovered(pickAt(pointer));
        return Qt::ArrowCursor;
    }

    void leave() override { setHovered({}); }

    std::unique_ptr<Gesture> press(const Pointer& pointer) override {
        const QString id = pickAt(pointer);
        // A backdrop lies under everything, so a drag moves it only once it is selected.
        if (id.isEmpty() || isLocked(session_, id) ||
            (isBackdrop(*session_.node(id)) && !session_.selection().contains(id)))
            return std::make_unique<RubberBand>(canvas_, pointer, id);
        if (pointer.modifiers & Qt::ShiftModifier) {
            const bool was = session_.selection().contains(id);
            session_.select(session_.selection() + QStringList{id});
            return std::make_unique<ShiftPress>(session_, was ? id : QString(),
                                                dragElement(editor_, id, pointer));
        }
        if (!isWithinSelection(id))
            session_.select({id});
        return dragElement(editor_, id, pointer);
    }

    bool doubleClick(const Pointer& pointer) override {
        const QString leaf = nodeAt(pointer.onPage);
        const QString picked = pickedFor(session_, leaf);
        if (leaf.isEmpty() || pointer.modifiers)
            return false;
        if (picked == leaf) {
            session_.select({leaf});
            editor_.actions.find("edit.enter")->trigger();
            return true;
        }
        // Selecting any child enters the bundle, and the pick then goes one level deeper.
        session_.select({session_.node(picked)->children.front().id});
        session_.select({pickedFor(session_, leaf)});
        return true;
    }

    bool showMenu(const Pointer& pointer, bool byMouse) override {
        if (const QString id = pickAt(pointer); byMouse && !isWithinSelection(id))
            session_.select({id});
        showContextMenu(editor_, canvas_.mapToGlobal(pointer.position.toPoint()));
        return true;
    }

private:
    /// The leaf, data group or empty cell at that point.
    QString nodeAt(Vec2 point) const {
        constexpr double reach = 3;
        QString leaf = canvas_.view().leafAt(point, reach / canvas_.viewport().zoom);
        if (session_.parentOf(leaf))
            return leaf;
        for (const Region& region : session_.page().regions) {
            if (bounds(region.pose).contains(point) && session_.parentOf(region.id) &&
                session_.node(region.id)->isGroup() && session_.node(region.id)->children.empty() &&
                !hasDissolved(session_, *session_.node(region.id)))
                return region.id;
        }
        return {};
    }

    /// Ctrl reaches into bundles. A selected frame can be taken anywhere that no other element is.
    QString pickAt(const Pointer& pointer) const {
        const QString id = nodeAt(pointer.onPage);
        if (!id.isEmpty())
            return pointer.modifiers & Qt::ControlModifier ? id : pickedFor(session_, id);
        for (const QString& selected : session_.selection()) {
            const Node& node = *session_.node(selected);
            const auto frame =
                !node.isGroup() || isBundle(session_, node) ? canvas_.frameOf(selected) : std::nullopt;
            if (frame && canvas_.viewport().toView(*frame).containsPoint(pointer.position, Qt::OddEvenFill))
                return selected;
        }
        return {};
    }

    bool isWithinSelection(const QString& id) const {
        for (const Node* node = session_.node(id); node; node = session_.parentOf(node->id)) {
            if (session_.selection().contains(node->id))
                return node->id == id || gripOf(session_, *node) != Grip::None;
        }
        return false;
    }

    void setHovered(const QString& id) {
        if (std::exchange(hovered_, id) != id)
            canvas_.update();
    }

    void paintPose(QPainter& painter, const std::optional<Pose>& pose, const QPen& pen) const {
        if (pose)
            paintOutline(painter, canvas_.viewport(), *pose, pen);
    }

    Editor& editor_;
    Canvas& canvas_;
    Session& session_;
    QString hovered_;
};

} // namespace

std::unique_ptr<Tool> makeSelectTool(Editor& editor) {
    return std::make_unique<SelectTool>(editor);
}

} // namespace inlay::ui
