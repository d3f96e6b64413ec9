#include "core/document/fields/common.h"
#include "ui/canvas/marks.h"
#include "ui/features/arrange/tools/tools.h"
#include "ui/session/queries.h"
#include "ui/shell/editor.h"
#include "ui/theme/theme.h"

#include <QPainter>

namespace inlay::ui {
namespace {

/// The line between two neighbouring cells of a grid.
struct Divider {
    Region before;
    Region after;
    Flow flow;

    Vec2 direction() const {
        return rotated(flow == Flow::Horizontal ? Vec2{1, 0} : Vec2{0, 1}, before.pose.rotation);
    }
    double lengthOf(const Region& cell) const {
        return flow == Flow::Horizontal ? cell.pose.box.w : cell.pose.box.h;
    }

    QLineF line(const Viewport& viewport) const {
        const Vec2 along = direction();
        const Vec2 end = before.pose.box.centre() + along * (lengthOf(before) / 2);
        const Vec2 middle = (end + after.pose.box.centre() - along * (lengthOf(after) / 2)) / 2;
        const Vec2 half =
            rotated(along, 90) * ((flow == Flow::Horizontal ? before.pose.box.h : before.pose.box.w) / 2);
        return {viewport.toView(middle - half), viewport.toView(middle + half)};
    }
};

/// Those of the grid that is being worked on.
std::vector<Divider> dividersOf(const Session& session) {
    std::vector<Divider> dividers;
    const std::function<void(const Node&)> collect = [&](const Node& grid) {
        std::optional<Region> last;
        for (const Node& child : grid.children) {
            const auto cell = isFloating(session, child) ? std::nullopt : cellOf(session, child.id);
            if (cell && last)
                dividers.push_back({*last, *cell, grid.get(field::flow)});
            last = cell ? cell : last;
            if (isPlainGrid(child))
                collect(child);
        }
    };
    const Node* group = &activeGroup(session);
    // A selected figure is a cell of the grid around it.
    if (group->get(field::layout) != Layout::Grid && session.selection().contains(group->id))
        group = session.parentOf(group->id);
    while (isPlainGrid(*group) && session.parentOf(group->id) &&
           session.parentOf(group->id)->get(field::layout) == Layout::Grid)
        group = session.parentOf(group->id);
    if (group->get(field::layout) == Layout::Grid && !hasDissolved(session, *group))
        collect(*group);
    return dividers;
}

double distanceFromLine(const QLineF& line, QPointF point) {
    const QPointF span = line.p2() - line.p1();
    const double share =
        QPointF::dotProduct(point - line.p1(), span) / std::max(QPointF::dotProduct(span, span), 1.0);
    return QLineF(line.pointAt(std::clamp(share, 0.0, 1.0)), point).length();
}

class DividerDrag : public Gesture {
public:
    DividerDrag(Session& session, Divider divider, Vec2 start)
        : session_(session), divider_(std::move(divider)), start_(start) {}

    void drag(const Pointer& pointer) override {
        constexpr double leastShare = 0.03;
        const double first = divider_.lengthOf(divider_.before);
        const double both = first + divider_.lengthOf(divider_.after);
        if (both <= 0)
            return;
        const double moved = dot(pointer.onPage - start_, divider_.direction());
        const double share = std::clamp((first + moved) / both, leastShare, 1 - leastShare);
        session_.beginDrag();
        session_.edit(
            Canvas::tr("Move divider"), [&](Document& document) { divide(document.root, share); }, "drag");
    }

private:
    void divide(Node& root, double share) const {
        Node* before = findNode(root, divider_.before.id);
        Node* after = findNode(root, divider_.after.id);
        if (!before || !after)
            return;
        const double weight = before->get(field::weight) + after->get(field::weight);
        before->set(field::weight, weight * share);
        after->set(field::weight, weight * (1 - share));
    }

    Session& session_;
    Divider divider_;
    Vec2 start_;
};

class DividerTool : public Tool {
public:
    explicit DividerTool(Canvas& canvas) : canvas_(canvas) {}

    void paint(QPainter& painter) const override {
        const Session& session = canvas_.session();
        // A page that is only being looked at shows no scaffolding.
        if (hovered_.isEmpty() && session.selection().isEmpty() && session.history().count() == 0)
            return;
        for (const Divider& divider : dividersOf(session)) {
            const bool hot = divider.before.id == hovered_;
            painter.setPen(hot ? QPen(markColor, 2.5) : QPen(withAlpha(markColor, 0.35), 1, Qt::DashLine));
            painter.drawLine(divider.line(canvas_.viewport()));
        }
    }

    std::optional<QCursor> hover(const Pointer& pointer) override {
        const auto divider = dividerAt(pointer);
        if (!divider)
            return std::nullopt;
        setHovered(divider->before.id);
        return divider->flow == Flow::Horizontal ? Qt::SplitHCursor : Qt::SplitVCursor;
    }

    void leave() override { setHovered({}); }

    std::unique_ptr<Gesture> press(const Pointer& pointer) override {
        const auto divider = dividerAt(pointer);
        return divider ? std::make_unique<DividerDrag>(canvas_.session(), *divider, pointer.onPage) : nullptr;
    }

private:
    std::optional<Divider> dividerAt(const Pointer& pointer) const {
        constexpr double reach = 5;
        for (const Divider& divider : dividersOf(canvas_.session())) {
            if (distanceFromLine(divider.line(canvas_.viewport()), pointer.position) <= reach)
                return divider;
        }
        return std::nullopt;
    }

    void setHovered(const QString& id) {
        if (std::exchange(hovered_, id) != id)
            canvas_.update();
    }

    Canvas& canvas_;
    QString hovered_; ///< the cell before the divider
};

} // namespace

std::unique_ptr<Tool> makeDividerTool(Editor& editor) {
    return std::make_unique<DividerTool>(editor.canvas);
}

} // namespace inlay::ui
