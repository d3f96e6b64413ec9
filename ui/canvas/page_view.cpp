#include "ui/canvas/page_view.h"

#include "ui/canvas/sprite_painting.h"

#include "core/media/text/text_drawing.h"
#include <QPainter>

namespace inlay::ui {
namespace {

constexpr std::chrono::milliseconds tickPeriod{16};
/// In this time a gliding item covers all but 1/e of its way.
constexpr double glideMilliseconds = 70;
/// Closer than this, in pixels and degrees, an item has arrived.
constexpr double arrival = 0.1;

Pose approach(const Pose& from, const Pose& to, double share) {
    const std::array gaps{to.box.x - from.box.x, to.box.y - from.box.y, to.box.w - from.box.w,
                          to.box.h - from.box.h, std::remainder(to.rotation - from.rotation, 360.0)};
    if (std::ranges::all_of(gaps, [](double gap) { return std::abs(gap) < arrival; }))
        return to;
    return {{from.box.x + gaps[0] * share, from.box.y + gaps[1] * share, from.box.w + gaps[2] * share,
             from.box.h + gaps[3] * share},
            from.rotation + gaps[4] * share};
}

bool isDrawable(const Item& item) {
    return item.drawing && !item.drawing->size().empty() && !item.pose.box.empty();
}

SpriteCache::Need needOf(const Item& item, const Box& view, double pixelsPerUnit) {
    const Size canvas = item.drawing->size();
    const double scale = std::max(item.pose.box.w / canvas.w, item.pose.box.h / canvas.h) * pixelsPerUnit;
    if (!extentOf(item).intersects(view))
        return {item.drawing, scale, {}};
    const Transform toPage(canvas, item.pose);
    return {item.drawing, scale,
            united(Box::between(toPage.unmap(view.origin()), toPage.unmap(view.pointAt({1, 1}))),
                   Box::between(toPage.unmap(view.pointAt({1, 0})), toPage.unmap(view.pointAt({0, 1}))))};
}

} // namespace

PageView::PageView() {
    ticker_.setInterval(tickPeriod);
    ticker_.setTimerType(Qt::PreciseTimer);
    connect(&ticker_, &QTimer::timeout, this, &PageView::glide);
    connect(&sprites_, &SpriteCache::rendered, this, &PageView::invalidate);
}

PageView::Key PageView::keyOf(const QString& id, Item::Role role, int count) {
    return {id, {static_cast<int>(role == Item::Role::Leaves ? Item::Role::Leaf : role), count}};
}

void PageView::setPage(const Page& page) {
    size_ = page.size;
    background_ = page.background;
    const std::vector<Shown> before = std::exchange(shown_, {});
    const QHash<Key, std::size_t> placesBefore = std::exchange(places_, {});
    shown_.reserve(page.items.size());
    QHash<Key, int> counts;
    for (const Item& item : page.items) {
        if (!isDrawable(item))
            continue;
        const Key key = keyOf(item.id, item.role, counts[keyOf(item.id, item.role, 0)]++);
        places_.insert(key, shown_.size());
        Shown next{item, item.pose};
        if (const auto place = placesBefore.constFind(key); place != placesBefore.constEnd()) {
            const Shown& old = before[*place];
            const bool isLeader = item.role == Item::Role::Leader;
            next = {item, (hurried_ || isLeader) && !old.held ? item.pose : old.pose, old.held, old.sprites};
            // A text whose box has changed is set anew, and must not be seen to stretch.
            if (item.drawing->size() != old.item.drawing->size() &&
                dynamic_cast<const TextDrawing*>(item.drawing.get())) {
                next.pose.box = Box::of(item.pose.box.size()).translated(next.pose.box.origin());
                if (next.held)
                    next.held->box = Box::of(item.pose.box.size()).translated(next.held->box.origin());
            }
        }
        shown_.push_back(std::move(next));
    }
    startGliding();
    invalidate();
}

void PageView::invalidate() {
    painted_ = false;
    Q_EMIT changed();
}

void PageView::startGliding() {
    if (ticker_.isActive())
        return;
    sinceTick_.start();
    ticker_.start();
}

void PageView::glide() {
    const double share = 1 - std::exp(-static_cast<double>(sinceTick_.restart()) / glideMilliseconds);
    bool moved = false;
    for (Shown& shown : shown_) {
        if (shown.held || shown.pose == shown.item.pose)
            continue;
        shown.pose = approach(shown.pose, shown.item.pose, share);
        moved = true;
    }
    if (!moved)
        ticker_.stop();
    invalidate();
}

void PageView::paint(QPainter& painter, const Viewport& viewport, const QRectF& area) {
    if (!size_.empty())
        paintSheet(painter, viewport.toView(Box::of(size_)), background_);
    const Box view = viewport.toPage(area);
    const double pixelsPerUnit = viewport.zoom * painter.device()->devicePixelRatioF();
    std::vector<SpriteCache::Need> needs;
    needs.reserve(shown_.size());
    for (Shown& shown : shown_) {
        needs.push_back(needOf(shown.item, view, pixelsPerUnit));
        if (auto fresh = sprites_.find(shown.item.drawing.get()); fresh && fresh->whole.drawing)
            shown.sprites = std::move(fresh);
        painter.setOpacity(shown.item.opacity);
        if (shown.sprites)
            paintSprites(painter, *shown.sprites, {viewport.toView(shown.pose.box), shown.pose.rotation},
                         area);
    }
    painter.setOpacity(1);
    sprites_.provide(needs, ticker_.isActive());
    painted_ = true;
}

QString PageView::leafAt(Vec2 point, double reach, const QString& except) const {
    const Shown* inked = nullptr;
    const Shown* smallest = nullptr;
    for (const Shown& shown : shown_) {
        if (shown.item.role == Item::Role::Decoration || shown.item.id == except)
            continue;
        const Drawing& drawing = *shown.item.drawing;
        const Vec2 onCanvas = Transform(drawing.size(), shown.pose).unmap(point);
        const double canvasReach = reach * drawing.size().w / shown.pose.box.w;
        if (!drawing.extent().grown(canvasReach).contains(onCanvas))
            continue;
        // Between a text's letters, the click is still meant for the text and not for what shows through.
        const auto* text = dynamic_cast<const TextDrawing*>(&drawing);
        const auto isHit = [&](const TextDrawing::Line& line) {
            return line.ink().grown(line.slot.h / 4).contains(onCanvas);
        };
        if ((text && std::ranges::any_of(text->lines(), isHit)) ||
            (shown.sprites && hasInkNear(shown.sprites->whole, onCanvas, canvasReach)))
            inked = &shown;
        if (shown.item.role != Item::Role::Leader &&
            (!smallest || shown.pose.box.area() <= smallest->pose.box.area()))
            smallest = &shown;
    }
    const Shown* found = inked ? inked : smallest;
    return found ? found->item.id : QString();
}

const PageView::Shown* PageView::findLeaf(const QString& id) const {
    for (const Item::Role role : {Item::Role::Panel, Item::Role::Leaf}) {
        if (const auto place = places_.constFind(keyOf(id, role, 0)); place != places_.constEnd())
            return &shown_[*place];
    }
    return nullptr;
}

std::optional<Pose> PageView::outlineOf(const QString& id) const {
    const Shown* shown = findLeaf(id);
    if (!shown)
        return std::nullopt;
    return Transform(shown->item.drawing->size(), shown->pose).map(Pose{shown->item.drawing->extent()});
}

std::optional<Pose> PageView::poseOf(const QString& id) const {
    const Shown* shown = findLeaf(id);
    return shown ? std::optional(shown->pose) : std::nullopt;
}

void PageView::hold(const QSet<QString>& ids) {
    for (Shown& shown : shown_) {
        if (ids.contains(shown.item.id) && shown.item.role != Item::Role::Leader)
            shown.held = shown.item.pose;
    }
}

void PageView::moveHeld(Vec2 offset) {
    for (Shown& shown : shown_) {
        if (shown.held)
            shown.pose = {shown.held->box.translated(offset), shown.held->rotation};
    }
    invalidate();
}

void PageView::release() {
    for (Shown& shown : shown_)
        shown.held.reset();
    hurried_ = false;
    startGliding();
}

} // namespace inlay::ui
