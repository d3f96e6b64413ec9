#include "ui/features/packing/order_overlay.h"

#include "core/compose/pack/axes.h"
#include "core/document/fields/pack.h"
#include "core/layout/pack/inference.h"
#include "ui/canvas/marks.h"
#include "ui/canvas/rulers.h"
#include "ui/features/packing/plates.h"
#include "ui/session/queries.h"
#include "ui/shell/editor.h"
#include "ui/theme/theme.h"

#include <QPainter>
#include <QPainterPath>

namespace inlay::ui {
namespace {

/// Over a halo, so that it shows on any picture.
void paintLine(QPainter& painter, const QPainterPath& path, Qt::PenStyle style) {
    painter.strokePath(path, QPen(withAlpha(Qt::white, 0.7), 4, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.strokePath(path, QPen(markColor, 1.5, style, Qt::RoundCap, Qt::RoundJoin));
}

class OrderOverlay : public Tool {
public:
    explicit OrderOverlay(Editor& editor) : canvas_(editor.canvas) {
        editor.actions.add(Menu::View, {{.id = "view.order",
                                         .text = Canvas::tr("Show O&rder"),
                                         .tip = Canvas::tr("Show a plate's order, with its axes or rings"),
                                         .icon = "pack-order",
                                         .shortcuts = {"Alt+5"},
                                         .run = [this] { toggle(); },
                                         .checked = [this] { return shown_; }}});
    }

    void paint(QPainter& painter) const override {
        const Session& session = canvas_.session();
        const Node* plate = shown_ ? activePlate(session) : nullptr;
        const Region* region = plate ? session.region(plate->id) : nullptr;
        if (!region || region->size.empty() || plate->children.size() <= pack::fewestPins)
            return;
        const packing::Summary summary = summaryOf(session, plate->id);
        if (!plate->get(field::orderLegend) && summary.clusters.empty())
            paintAxes(painter, summary, *region);
        if (const auto outline = canvas_.view().outlineOf(summary.decider))
            paintOutline(painter, canvas_.viewport(),
                         {outline->box.grown(4 / canvas_.viewport().zoom), outline->rotation},
                         QPen(markColor, 1.5, Qt::DashLine));
        const bool ordered = !summary.order.terms.empty();
        constexpr double fromTop = rulerWidth + 13;
        paintPill(painter, describeOrder(session, *plate), {canvas_.width() / 2.0, fromTop}, canvas_.width(),
                  ordered ? markColor : themeColor(role::panel),
                  ordered ? Qt::white : themeColor(role::muted));
    }

private:
    void toggle() {
        shown_ = !shown_;
        canvas_.update();
    }

    void paintAxes(QPainter& painter, const packing::Summary& summary, const Region& region) const {
        constexpr double offset = 15;
        constexpr double arrowSize = 9;
        constexpr double widestCaption = 320;
        const Transform toPage = transformOf(region);
        const double zoom = canvas_.viewport().zoom * region.pose.box.w / region.size.w;
        const auto toView = [&](Vec2 point) { return canvas_.viewport().toView(toPage.map(point)); };
        const auto pathThrough = [&](const std::vector<Vec2>& points) {
            QPainterPath path(toView(points.front()));
            for (const Vec2 point : points)
                path.lineTo(toView(point));
            return path;
        };
        const std::vector<packing::Axis> axes = packing::axesOf(summary, offset / zoom);
        for (const packing::Axis& axis : axes) {
            QPainterPath rings;
            for (const double radius : axis.rings)
                rings.addEllipse(toView(axis.centre), radius * zoom, radius * zoom);
            paintLine(painter, rings, Qt::DashLine);
            paintLine(painter, pathThrough(axis.path),
                      summary.origin == packing::Origin::Guessed ? Qt::DashLine : Qt::SolidLine);
            paintLine(painter, pathThrough(packing::arrowHeadOf(axis, arrowSize / zoom)), Qt::SolidLine);
        }
        for (const packing::Axis& axis : axes) {
            // Tilted axes cross in their middles.
            const double along = axis.beside || summary.order.radial() ? 0.5 : 0.8;
            const QPainterPath path = pathThrough(axis.path);
            painter.save();
            painter.translate(path.pointAtPercent(along));
            if (axis.beside && axis.path.front().x == axis.path.back().x)
                painter.rotate(-90);
            paintPill(painter, axis.caption(), {}, widestCaption, markColor, Qt::white);
            painter.restore();
        }
    }

    Canvas& canvas_;
    bool shown_ = true;
};

} // namespace

std::unique_ptr<Tool> makeOrderOverlay(Editor& editor) {
    return std::make_unique<OrderOverlay>(editor);
}

} // namespace inlay::ui
