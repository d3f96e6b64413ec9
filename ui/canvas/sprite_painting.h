#pragma once

#include "ui/canvas/sprite_cache.h"

class QPainter;

namespace inlay::ui {

/// A pose in a widget's coordinates.
struct ViewPose {
    QRectF rect;
    double rotation;
};

/// The empty page with its shadow. A chequerboard shows through a transparent one.
void paintSheet(QPainter& painter, const QRectF& sheet, const QColor& background);

/// Paints a drawing's canvas onto `pose`, as far as it lies in `area`.
void paintSprites(QPainter& painter, const Sprites& sprites, const ViewPose& pose, const QRectF& area);

/// `point` and `reach` are on the drawing's canvas.
bool hasInkNear(const Sprite& sprite, Vec2 point, double reach);

} // namespace inlay::ui
