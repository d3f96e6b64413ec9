#include "ui/canvas/sprite_cache.h"

#include "core/media/raster.h"

#include <QDeadlineTimer>

namespace inlay::ui {
namespace {

constexpr double longestWholeSide = 2048;
/// Of a drawing that is out of view: enough to show something when it is scrolled in.
constexpr double longestUnseenSide = 256;
/// Pixels rendered around the view, so that a small pan needs no new detail.
constexpr double detailReserve = 128;
/// After this long, what has been rendered is shown and the rest is ordered anew.
constexpr std::chrono::milliseconds batchTime{40};

bool scaleSuits(const Sprite& sprite, double scale, bool moving) {
    const double tolerance = moving ? 0.5 : 1e-4;
    return std::abs(sprite.scale / scale - 1) < tolerance;
}

bool covers(const Box& outer, const Box& inner) {
    const Box roomy = outer.grown(1e-6);
    return roomy.contains(inner.origin()) && roomy.contains({inner.right(), inner.bottom()});
}

/// A sprite yet to be rendered, whose window is a whole number of pixels.
Sprite blankSprite(const DrawingPtr& drawing, const Box& box, double scale) {
    const Vec2 low{std::floor(box.x * scale), std::floor(box.y * scale)};
    const Vec2 high{std::ceil(box.right() * scale), std::ceil(box.bottom() * scale)};
    return {drawing, Box::between(low / scale, high / scale), scale, {}};
}

QImage render(const Sprite& sprite) {
    const QSize pixels = QSizeF(sprite.window.w * sprite.scale, sprite.window.h * sprite.scale).toSize();
    try {
        return rasterize(sprite.window, pixels,
                         [&sprite](cairo_t* context) { sprite.drawing->paint(context); });
    } catch (const std::exception& error) {
        qWarning("Cannot draw an element: %s", error.what());
        return {};
    }
}

} // namespace

std::shared_ptr<const Sprites> SpriteCache::find(const Drawing* drawing) const {
    const auto found = sprites_.find(drawing);
    return found == sprites_.end() ? nullptr : found->second;
}

void SpriteCache::provide(const std::vector<Need>& needs, bool moving) {
    // Items may share a drawing, and then the largest of them decides.
    std::unordered_map<const Drawing*, Need> merged;
    for (const Need& need : needs) {
        Need& all = merged.try_emplace(need.drawing.get(), need).first->second;
        all.scale = std::max(all.scale, need.scale);
        all.visible = united(all.visible, need.visible);
    }
    std::erase_if(sprites_, [&merged](const auto& entry) { return !merged.contains(entry.first); });

    if (renderer_.busy())
        return;
    std::deque<Order> orders;
    for (const auto& [drawing, need] : merged)
        order(need, moving, orders);
    if (orders.empty())
        return;
    const auto renderSome = [orders = std::move(orders)](const std::stop_token& /*stop*/) {
        const QDeadlineTimer enough(batchTime);
        std::vector<Order> done;
        for (auto next = orders.begin(); next != orders.end() && (done.empty() || !enough.hasExpired());
             ++next)
            done.emplace_back(*next).sprite.image = render(next->sprite);
        return done;
    };
    const auto storeAll = [this](const std::vector<Order>& done) {
        for (const Order& each : done)
            store(each);
        Q_EMIT rendered();
    };
    renderer_.run(renderSome, storeAll,
                  [](const QString& cause) { qWarning("Cannot draw: %s", qPrintable(cause)); });
}

void SpriteCache::order(const Need& need, bool moving, std::deque<Order>& orders) const {
    const Box extent = need.drawing->extent();
    const auto have = find(need.drawing.get());
    if (extent.empty() || !(need.scale > 0))
        return;
    const double longSide = std::max(extent.w, extent.h);
    const double wholeScale =
        std::min(need.scale, (need.visible.empty() ? longestUnseenSide : longestWholeSide) / longSide);
    const bool needsDetail = wholeScale < need.scale && !need.visible.empty();

    if (!have)
        orders.push_front({blankSprite(need.drawing, extent, wholeScale), &Sprites::whole});
    else if (!scaleSuits(have->whole, wholeScale, moving || need.visible.empty()))
        orders.push_back({blankSprite(need.drawing, extent, wholeScale), &Sprites::whole});

    const Box seen = intersected(need.visible, extent);
    if (!needsDetail || moving || seen.empty() ||
        (have && scaleSuits(have->detail, need.scale, false) && covers(have->detail.window, seen)))
        return;
    // Far-apart items of one drawing can span more than any screen.
    if (const Box window = intersected(seen.grown(detailReserve / need.scale), extent);
        std::max(window.w, window.h) * need.scale < 4 * longestWholeSide)
        orders.push_back({blankSprite(need.drawing, window, need.scale), &Sprites::detail});
}

void SpriteCache::store(const Order& order) {
    const Drawing* drawing = order.sprite.drawing.get();
    const auto old = find(drawing);
    Sprites sprites{old ? old->whole : Sprite{}, {}};
    sprites.*order.slot = order.sprite;
    if (old && order.slot == &Sprites::whole && old->detail.scale > order.sprite.scale)
        sprites.detail = old->detail;
    sprites_[drawing] = std::make_shared<const Sprites>(std::move(sprites));
}

} // namespace inlay::ui
