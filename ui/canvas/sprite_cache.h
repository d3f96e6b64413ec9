#pragma once

#include "core/media/drawing.h"
#include "ui/worker/background.h"

#include <QImage>
#include <QObject>

#include <deque>
#include <unordered_map>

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

/// Rasterises drawings in the background, and keeps the results.
class SpriteCache : public QObject {
    Q_OBJECT
public:
    /// A drawing as it is about to be shown.
    struct Need {
        DrawingPtr drawing;
        double scale;
        Box visible; ///< on the drawing's canvas; empty when it is out of view
    };

    /// The best there is so far, or null.
    std::shared_ptr<const Sprites> find(const Drawing* drawing) const;
    /// Renders what is missing or does not suit, and forgets every drawing that is not among `needs`.
    /// While things are `moving`, a sprite of roughly the right scale will do. It renders a few at a
    /// time, so call it again when they are `rendered`.
    void provide(const std::vector<Need>& needs, bool moving);
    bool busy() const { return renderer_.busy(); }

Q_SIGNALS:
    void rendered();

private:
    struct Order {
        Sprite sprite;
        Sprite Sprites::*slot;
    };

    void order(const Need& need, bool moving, std::deque<Order>& orders) const;
    void store(const Order& order);

    std::unordered_map<const Drawing*, std::shared_ptr<const Sprites>> sprites_;
    Background renderer_;
};

} // namespace inlay::ui
