#include "ui/canvas/sprite_painting.h"

#include "ui/canvas/viewport.h"

#include <QPainter>

namespace inlay::ui {
namespace {

QBrush chequerboard() {
    constexpr int square = 8;
    QImage tile(2 * square, 2 * square, QImage::Format_RGB32);
    tile.fill(Qt::white);
    QPainter painter(&tile);
    for (const int corner : {0, square})
        painter.fillRect(corner, corner, square, square, QColor(0xe6e7ea));
    painter.end();
    return tile;
}

void paintSprite(QPainter& painter, const Sprite& sprite, const QTransform& toView) {
    const double ratio = painter.device()->devicePixelRatioF();
    const QRectF target = toView.mapRect(toQt(sprite.window));
    const QSizeF misfit = target.size() * ratio - QSizeF(sprite.image.size());
    if (!toView.isRotating() && std::abs(misfit.width()) < 0.5 && std::abs(misfit.height()) < 0.5) {
        // Pixel on pixel: resampling would blur text.
        const QPointF corner = QPointF((target.topLeft() * ratio).toPoint()) / ratio;
        painter.drawImage(QRectF(corner, QSizeF(sprite.image.size()) / ratio), sprite.image);
        return;
    }
    painter.save();
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.setTransform(toView, true);
    painter.drawImage(toQt(sprite.window), sprite.image);
    painter.restore();
}

} // namespace

void paintSheet(QPainter& painter, const QRectF& sheet, const QColor& background) {
    constexpr int shadowDepth = 6;
    painter.save();
    painter.setBrush(Qt::NoBrush);
    for (int ring = 1; ring <= shadowDepth; ++ring) {
        painter.setPen(QColor(0, 0, 0, 16 / ring));
        painter.drawRect(sheet.toRect().adjusted(-ring, -(ring + 1) / 2, ring - 1, ring - 1));
    }
    painter.restore();
    if (background.alpha() < 255)
        painter.fillRect(sheet.toRect(), chequerboard());
    painter.fillRect(sheet.toRect(), background);
}

void paintSprites(QPainter& painter, const Sprites& sprites, const ViewPose& pose, const QRectF& area) {
    const Size canvas = sprites.whole.drawing->size();
    QTransform toView = QTransform::fromTranslate(pose.rect.center().x(), pose.rect.center().y());
    toView.rotate(pose.rotation);
    toView.scale(pose.rect.width() / canvas.w, pose.rect.height() / canvas.h);
    toView.translate(-canvas.w / 2, -canvas.h / 2);

    const QRectF seen = toView.inverted().mapRect(area).intersected(toQt(sprites.whole.drawing->extent()));
    if (seen.isEmpty())
        return;
    const bool needsDetail =
        pose.rect.width() / canvas.w * painter.device()->devicePixelRatioF() > sprites.whole.scale * 1.001;
    const bool detailCovers =
        sprites.detail.drawing && toQt(sprites.detail.window.grown(1e-6)).contains(seen);
    paintSprite(painter, needsDetail && detailCovers ? sprites.detail : sprites.whole, toView);
}

bool hasInkNear(const Sprite& sprite, Vec2 point, double reach) {
    constexpr int faintestInk = 24;
    const Box near =
        Box::around((point - sprite.window.origin()) * sprite.scale, Size{2, 2} * (reach * sprite.scale));
    const QRect pixels = toQt(near).toAlignedRect() & sprite.image.rect();
    for (int y = pixels.top(); y <= pixels.bottom(); ++y) {
        for (int x = pixels.left(); x <= pixels.right(); ++x) {
            if (qAlpha(sprite.image.pixel(x, y)) >= faintestInk)
                return true;
        }
    }
    return false;
}

} // namespace inlay::ui
