#include "ui/features/arrange/snapping/snap_lines.h"

#include "core/compose/cells.h"
#include "core/document/fields/page.h"
#include "ui/canvas/marks.h"
#include "ui/shell/editor.h"

#include <QPainter>

namespace inlay::ui {
namespace {

std::array<double, 3> stopsOf(const Box& box, PageAxis axis) {
    return {box.origin().*axis, box.centre().*axis, box.pointAt({1, 1}).*axis};
}

} // namespace

double snapReach(const Editor& editor, const Pointer& pointer) {
    constexpr double reachOnScreen = 6;
    const bool snaps =
        editor.actions.find("view.snap")->isChecked() && !(pointer.modifiers & Qt::ControlModifier);
    return snaps ? reachOnScreen / editor.canvas.viewport().zoom : 0;
}

SnapLines::SnapLines(const Editor& editor) : editor_(editor) {
    const Size page = editor.session.page().size;
    addBox(Box::of(page));
    addBox(paddedArea(page, editor.session.document().page.get(field::pageMargin)));
}

void SnapLines::addBox(const Box& box) {
    for (const PageAxis axis : bothAxes) {
        for (const double stop : stopsOf(box, axis))
            lines_.push_back({{axis, stop}, box});
    }
}

void SnapLines::addGuides() {
    if (!editor_.actions.find("view.rulers")->isChecked())
        return;
    for (const Guide& guide : guidesOf(editor_.session.document().page))
        lines_.push_back({guide, Box::of(editor_.session.page().size)});
}

void SnapLines::addElements(const QSet<QString>& except) {
    const Box view = editor_.canvas.viewport().toPage(QRectF(editor_.canvas.rect()));
    for (const Item& item : editor_.session.page().items) {
        const Box box = bounds(item.pose);
        if ((item.isContent() || item.role == Item::Role::Panel) && !except.contains(item.id) &&
            box.intersects(view))
            addBox(box);
    }
}

std::optional<double> SnapLines::pull(const Box& box, PageAxis axis, double reach) const {
    std::optional<double> best;
    for (const Line& line : lines_) {
        for (const double stop : stopsOf(box, axis)) {
            const double shift = line.place.position - stop;
            if (line.place.axis == axis && std::abs(shift) < std::abs(best.value_or(reach)))
                best = shift;
        }
    }
    return best;
}

void SnapLines::mark(const std::optional<Box>& box) {
    constexpr double tolerance = 0.01;
    marks_.clear();
    if (!box)
        return;
    for (const Line& line : lines_) {
        const PageAxis axis = line.place.axis;
        const auto isOnLine = [&line](double stop) {
            return std::abs(stop - line.place.position) < tolerance;
        };
        if (std::ranges::none_of(stopsOf(*box, axis), isOnLine))
            continue;
        const Box span = united(box->grown(tolerance), line.owner);
        auto& [from, to] = marks_.emplace_back(span.origin(), span.pointAt({1, 1}));
        from.*axis = to.*axis = line.place.position;
    }
}

void SnapLines::paint(QPainter& painter, const Viewport& viewport) const {
    for (const auto& [from, to] : marks_)
        paintHairline(painter, {viewport.toView(from), viewport.toView(to)}, snapColor);
}

} // namespace inlay::ui
