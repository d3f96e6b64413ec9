#include "ui/features/arrange/snapping/ink_snap.h"

#include "ui/canvas/marks.h"
#include "ui/shell/editor.h"

#include <QPainter>

namespace inlay::ui {
namespace {

/// Inks are traced once they are this near, so that they are ready in time.
constexpr double foresight = 64;
/// A drag of more parts would cost more than a frame.
constexpr std::size_t mostMovingParts = 32;

} // namespace

InkSnap::InkSnap(Editor& editor, const QSet<QString>& carried, double margin)
    : editor_(editor), margin_(margin) {
    for (const Item& item : editor.session.page().items) {
        if (item.isContent() || item.role == Item::Role::Panel)
            (carried.contains(item.id) ? moving_ : still_).push_back({item, extentOf(item)});
    }
    if (moving_.size() > mostMovingParts)
        moving_.clear();
}

const Ink& InkSnap::trace(Part& part) {
    if (part.ink)
        return *part.ink;
    part.ink = std::make_shared<Ink>();
    const Node* node = editor_.session.node(part.item.id);
    editor_.jobs.run(
        [item = part.item, style = node ? inkStyleOf(*node) : InkStyle(), reach = margin_ + foresight / 2,
         wanted = std::weak_ptr(part.ink), media = editor_.session.media()](const std::stop_token& /*stop*/) {
            return wanted.expired() ? Ink() : inkOf(item, style, reach, *media);
        },
        [slot = std::weak_ptr(part.ink)](Ink ink) {
            if (const auto traced = slot.lock())
                *traced = std::move(ink);
        },
        editor_.session.noticer());
    return *part.ink;
}

std::optional<InkSnap::Gap> InkSnap::narrowestGap(Vec2 offset, double reach) {
    std::optional<Gap> narrowest;
    for (Part& mover : moving_) {
        const Box around = mover.extent.translated(offset).grown(margin_ + foresight);
        for (Part& other : still_) {
            if (!around.intersects(other.extent))
                continue;
            const Ink& moving = trace(mover);
            const Ink& still = trace(other);
            // Ink that lies on other ink, as on a backdrop, has no gap to it.
            if (!moving.shape || !still.shape || gapBetween(still.placed(), moving.placed(offset), 0, 0) < 0)
                continue;
            for (const Contact& contact :
                 contactsBetween(still.placed(), moving.placed(offset), margin_ + reach)) {
                const double fromStill = still.shape->field().at(contact.point - still.offset);
                if (!narrowest || contact.gap < narrowest->contact.gap)
                    narrowest = {contact, contact.point - contact.normal * fromStill};
            }
        }
    }
    return narrowest;
}

std::optional<PageAxis> InkSnap::facing(Vec2 offset, double reach) {
    marked_.reset();
    const auto gap = reach > 0 ? narrowestGap(offset, reach) : std::nullopt;
    if (!gap || gap->contact.gap < margin_ - reach)
        return std::nullopt;
    return std::abs(gap->contact.normal.x) > std::abs(gap->contact.normal.y) ? &Vec2::x : &Vec2::y;
}

std::optional<Vec2> InkSnap::settle(Vec2 offset, PageAxis axis, double reach) {
    constexpr int mostTries = 6;
    constexpr double closeEnough = 0.05;
    constexpr double leastSlope = 0.3;
    const Vec2 start = offset;
    for (int i = 0; i < mostTries && length(offset - start) <= 2 * reach; ++i) {
        const auto gap = narrowestGap(offset, 2 * reach);
        if (!gap || std::abs(gap->contact.normal.*axis) < leastSlope)
            break;
        const double lack = margin_ - gap->contact.gap;
        if (std::abs(lack) < closeEnough) {
            marked_ = gap;
            return offset;
        }
        offset.*axis += lack / gap->contact.normal.*axis;
    }
    return std::nullopt;
}

void InkSnap::paint(QPainter& painter, const Viewport& viewport) const {
    if (!marked_)
        return;
    const QLineF gap(viewport.toView(marked_->onStill),
                     viewport.toView(marked_->onStill + marked_->contact.normal * margin_));
    painter.setPen(QPen(snapColor, 1.5));
    painter.setBrush(Qt::white);
    painter.drawLine(gap);
    for (const QPointF end : {gap.p1(), gap.p2()})
        painter.drawEllipse(end, 2.5, 2.5);
    paintReadout(painter, gap.center() - QPointF(0, 22), QLocale().toString(margin_), snapColor);
}

} // namespace inlay::ui
