#pragma once

#include "core/media/drawing.h"

#include <QImage>
#include <QObject>

#include <condition_variable>
#include <deque>
#include <thread>
#include <unordered_map>
#include <unordered_set>

namespace inlay::ui {

/// A part of a drawing as pixels.
struct Sprite {
    DrawingPtr drawing;
    Box window;       ///< on the drawing's canvas
    double scale = 0; ///< pixels to the canvas unit
    QImage image;
};

/// All of a drawing at a limited size, and the part in view where that is too coarse.
struct Sprites {
    Sprite whole;
    Sprite detail;
};

/// Rasterises drawings on a thread of its own, and keeps the results.
class SpriteCache : public QObject {
    Q_OBJECT
public:
    /// A drawing as it is about to be shown.
    struct Need {
        DrawingPtr drawing;
        double scale;
        Box visible; ///< on the drawing's canvas; empty when it is out of view
    };

    SpriteCache();

    /// The best there is so far, or null.
    std::shared_ptr<const Sprites> find(const Drawing* drawing) const;
    /// Renders what is missing or does not suit, and forgets every drawing that is not among `needs`.
    /// While things are `moving`, a sprite of roughly the right scale will do.
    void provide(const std::vector<Need>& needs, bool moving);
    bool busy() const { return outstanding_ > 0; }

Q_SIGNALS:
    void rendered();

private:
    struct Order {
        Sprite sprite;
        Sprite Sprites::*slot;
    };

    void order(const Need& need, bool moving, std::deque<Order>& orders) const;
    void serve(const std::stop_token& quit);
    void store(const Order& order);

    std::unordered_map<const Drawing*, std::shared_ptr<const Sprites>> sprites_;
    std::size_t outstanding_ = 0;

    std::mutex mutex_;
    std::condition_variable_any wake_;
    std::deque<Order> queue_;
    /// Taken from the queue, and not stored yet.
    std::unordered_multiset<const Drawing*> underway_;
    std::jthread thread_;
};

} // namespace inlay::ui
