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

constexpr int shadowDepth = 6;
/// Of the sheet that the shadow's image is made around.
constexpr int shadowCore = 4;

QImage shadowImage() {
    QImage image(QSize(1, 1) * (2 * shadowDepth + shadowCore), QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    for (int ring = 1; ring <= shadowDepth; ++ring) {
        painter.setPen(QColor(0, 0, 0, 16 / ring));
        painter.drawRect(QRect(shadowDepth, shadowDepth, shadowCore, shadowCore)
                             .adjusted(-ring, -(ring + 1) / 2, ring - 1, ring - 1));
    }
    return image;
}

/// In stretched slices of one image. Qt hands long translucent lines to other threads and waits for them,
/// which is slow while a solver has the cores.
void paintShadow(QPainter& painter, const QRect& sheet) {
    static const QImage image = shadowImage();
    const auto cuts = [](int start, int length) {
        return std::array{start - shadowDepth, start, start + length, start + length + shadowDepth};
    };
    const auto xs = cuts(sheet.x(), sheet.width());
    const auto ys = cuts(sheet.y(), sheet.height());
    const auto own = cuts(shadowDepth, shadowCore);
    const auto slice = [](const auto& across, const auto& down, std::size_t column, std::size_t row) {
        return QRect(QPoint(across[column], down[row]), QPoint(across[column + 1] - 1, down[row + 1] - 1));
    };
    for (std::size_t row = 0; row < 3; ++row) {
        for (std::size_t column = 0; column < 3; ++column) {
            if (row != 1 || column != 1)
                painter.drawImage(slice(xs, ys, column, row), image, slice(own, own, column, row));
        }
    }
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
    // The sheet may be far larger than the widget.
    const QRect device = painter.transform().inverted().mapRect(painter.window());
    const QRect shown = sheet.toRect() & (device + QMargins(2, 2, 2, 2) * shadowDepth);
    if (shown.isEmpty())
        return;
    paintShadow(painter, shown);
    if (background.alpha() < 255)
        painter.fillRect(shown, chequerboard());
    painter.fillRect(shown, background);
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
