#include "ui/features/devices/gestures.h"

#include "core/layout/retarget/rearranging.h"
#include "core/support/limits.h"
#include "ui/canvas/marks.h"
#include "ui/features/devices/previews.h"
#include "ui/features/devices/screen.h"
#include "ui/theme/theme.h"

#include <QPainter>

namespace inlay::ui {
namespace {

using retarget::Landing;

/// Which of the device's sides the pointer is on.
Qt::Orientations sidesAt(const DeviceScreen& screen, const Pointer& pointer) {
    const Box shown = screen.shownBox();
    Qt::Orientations sides;
    sides.setFlag(Qt::Horizontal, pointer.onPage.x > shown.right());
    sides.setFlag(Qt::Vertical, pointer.onPage.y > shown.bottom());
    return sides;
}

bool canBeArranged(const DeviceScreen& screen) {
    const DevicePlan* plan = screen.strip().plan().get();
    return plan && !screen.previews().live() && plan->method == RetargetMethod::Adapt && !plan->pages.empty();
}

std::optional<retarget::Edge> edgeUnder(const DeviceScreen& screen, const Pointer& pointer) {
    constexpr double reach = 3;
    if (!canBeArranged(screen))
        return std::nullopt;
    const PageStrip& strip = screen.strip();
    const std::size_t page = strip.pageAt(pointer.onPage);
    for (const retarget::Edge& edge : edgesOf(strip.plan()->pages[page], strip.plan()->problem)) {
        if (edge.gap.grown(reach / screen.viewport().zoom)
                .contains(pointer.onPage - strip.pageBox(page).origin()))
            return edge;
    }
    return std::nullopt;
}

class DeviceResize final : public Gesture {
public:
    DeviceResize(DeviceScreen& screen, const Pointer& pointer)
        : screen_(screen), sides_(sidesAt(screen, pointer)), from_(screen.mapToGlobal(pointer.position)),
          size_(screen.previews().active().size()) {}

    void drag(const Pointer& pointer) override {
        static constexpr double smallest = 120;
        const QPointF moved = (screen_.mapToGlobal(pointer.position) - from_) / screen_.viewport().zoom;
        const auto side = [this](Qt::Orientation orientation, double length, double by) {
            return sides_.testFlag(orientation)
                       ? std::clamp(std::round(length + by), smallest, limits::pageSide)
                       : length;
        };
        const Size size{side(Qt::Horizontal, size_.w, moved.x()), side(Qt::Vertical, size_.h, moved.y())};
        screen_.previews().session().beginDrag();
        screen_.previews().edit(screen_.id(), QObject::tr("Resize device"),
                                [size](Device& device) { device.setSize(size); });
    }

private:
    DeviceScreen& screen_;
    Qt::Orientations sides_;
    QPointF from_;
    Size size_;
};

class EdgeDrag final : public Gesture {
public:
    EdgeDrag(DeviceScreen& screen, const Pointer& pointer, const retarget::Edge& edge)
        : previews_(screen.previews()), plan_(screen.strip().plan()),
          page_(screen.strip().pageAt(pointer.onPage)), edge_(edge), from_(pointer.position),
          zoom_(screen.viewport().zoom) {}

    void drag(const Pointer& pointer) override {
        const QPointF moved = (pointer.position - from_) / zoom_;
        retarget::Pages pinned;
        for (std::size_t page = 0; page < plan_->pages.size(); ++page) {
            if (page == page_)
                pinned.push_back(withEdgeMoved(plan_->pages[page], edge_,
                                               std::round(edge_.upright ? moved.x() : moved.y())));
            else if (plan_->isPinned(page))
                pinned.push_back(plan_->pages[page]);
        }
        previews_.session().beginDrag();
        previews_.pin(QObject::tr("Move edge"), *plan_, pinned);
    }

private:
    Previews& previews_;
    std::shared_ptr<const DevicePlan> plan_;
    std::size_t page_;
    retarget::Edge edge_;
    QPointF from_;
    double zoom_;
};

Landing::Side sideNearest(Vec2 share) {
    constexpr double middle = 0.2;
    const Vec2 off = share - Vec2{0.5, 0.5};
    if (std::max(std::abs(off.x), std::abs(off.y)) < middle)
        return Landing::Side::Swap;
    if (std::abs(off.x) > std::abs(off.y))
        return off.x < 0 ? Landing::Side::Left : Landing::Side::Right;
    return off.y < 0 ? Landing::Side::Top : Landing::Side::Bottom;
}

/// A click selects a view, and a drag takes it to another place or page.
class ViewDrag final : public Gesture {
public:
    ViewDrag(DeviceScreen& screen, const Pointer& pointer) : screen_(screen), plan_(screen.strip().plan()) {
        if (const DeviceCell* cell = screen.strip().cellAt(pointer.onPage))
            id_ = cell->id;
        if (canBeArranged(screen))
            view_ = static_cast<int>(plan_->ids.indexOf(id_));
    }

    void click(const Pointer& pointer) override {
        Session& session = screen_.previews().session();
        QStringList ids = pointer.modifiers & (Qt::ShiftModifier | Qt::ControlModifier) ? session.selection()
                                                                                        : QStringList();
        if (!ids.removeOne(id_))
            ids << id_;
        session.select(ids);
    }

    void drag(const Pointer& pointer) override {
        if (view_ < 0)
            return;
        screen_.offerNewPage(true);
        landing_ = landingAt(pointer);
        outcome_ = landing_ ? withViewMoved(plan_->pages, view_, *landing_, plan_->problem) : std::nullopt;
        screen_.setCursor(landing_ && !outcome_ ? Qt::ForbiddenCursor : Qt::ClosedHandCursor);
    }

    void drop(const Pointer& pointer) override {
        drag(pointer);
        Session& session = screen_.previews().session();
        if (outcome_) {
            session.select({id_});
            screen_.previews().pin(QObject::tr("Move view"), *plan_, *outcome_);
        } else if (landing_) {
            Q_EMIT session.noticed(QObject::tr("There is no room for that view to be legible there"));
        }
    }

    /// The page that it would land on, as it would then be.
    void paint(QPainter& painter) const override {
        if (!outcome_)
            return;
        const auto holdsView = [this](const retarget::Page& page) {
            return std::ranges::count(page, view_, &retarget::Placement::view) > 0;
        };
        const std::size_t shown = std::min(landing_->page, plan_->pages.size() - 1);
        const Box sheet = screen_.strip().pageBox(shown);
        const QColor background = screen_.strip().contents().background;
        painter.setClipRect(screen_.viewport().toView(screen_.shownBox()));
        painter.fillRect(
            screen_.viewport().toView(sheet),
            withAlpha(background.alpha() > 0 ? background : Qt::white, landing_->page == shown ? 0.85 : 1));
        for (const retarget::Placement& placement : *std::ranges::find_if(*outcome_, holdsView)) {
            const bool moved = placement.view == view_;
            painter.setPen(moved ? QPen(markColor, 2) : QPen(quietMarkColor, 1));
            painter.setBrush(withAlpha(moved ? markColor : quietMarkColor, moved ? 0.25 : 0.08));
            painter.drawRoundedRect(screen_.viewport().toView(placement.box.translated(sheet.origin())), 3,
                                    3);
        }
    }

private:
    std::optional<Landing> landingAt(const Pointer& pointer) {
        if (const int tab = screen_.tabAt(pointer.position); tab >= 0) {
            screen_.turnTo(tab);
            return Landing{std::min<std::size_t>(tab, plan_->pages.size())};
        }
        const std::size_t page = screen_.strip().pageAt(pointer.onPage);
        if (!screen_.shownBox().contains(pointer.onPage) || page >= plan_->pages.size())
            return std::nullopt;
        const Vec2 point = pointer.onPage - screen_.strip().pageBox(page).origin();
        for (const auto& [view, box, transposed] : plan_->pages[page]) {
            if (box.grown(plan_->problem.gap / 2).contains(point))
                return view == view_ ? std::nullopt
                                     : std::optional(Landing{page, sideNearest(box.shareAt(point)), view});
        }
        return point.y > plan_->pages[page].back().box.bottom() ? std::optional(Landing{page}) : std::nullopt;
    }

    DeviceScreen& screen_;
    std::shared_ptr<const DevicePlan> plan_;
    QString id_;
    int view_ = -1; ///< if it can be moved
    std::optional<Landing> landing_;
    std::optional<retarget::Pages> outcome_;
};

} // namespace

std::unique_ptr<Gesture> gestureAt(DeviceScreen& screen, const Pointer& pointer) {
    if (sidesAt(screen, pointer))
        return std::make_unique<DeviceResize>(screen, pointer);
    if (screen.previews().live())
        return screen.live().press(pointer);
    if (const auto edge = edgeUnder(screen, pointer))
        return std::make_unique<EdgeDrag>(screen, pointer, *edge);
    return std::make_unique<ViewDrag>(screen, pointer);
}

QCursor cursorAt(const DeviceScreen& screen, const Pointer& pointer) {
    const Qt::Orientations sides = sidesAt(screen, pointer);
    if (sides == (Qt::Horizontal | Qt::Vertical))
        return Qt::SizeFDiagCursor;
    if (sides)
        return sides.testFlag(Qt::Horizontal) ? Qt::SizeHorCursor : Qt::SizeVerCursor;
    if (const auto edge = edgeUnder(screen, pointer))
        return edge->upright ? Qt::SplitHCursor : Qt::SplitVCursor;
    return Qt::ArrowCursor;
}

} // namespace inlay::ui
