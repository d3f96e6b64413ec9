#include "ui/files/export_preview.h"

#include "core/scene/paint.h"
#include "ui/theme/theme.h"

#include <QPainter>

namespace inlay::ui {
namespace {

constexpr int previewInset = 28;

QBrush chequerboard() {
    constexpr int square = 8;
    QImage tile(2 * square, 2 * square, QImage::Format_RGB32);
    tile.fill(Qt::white);
    QPainter painter(&tile);
    for (const int corner : {0, square})
        painter.fillRect(corner, corner, square, square, QColor(0xdd, 0xdf, 0xe4));
    painter.end();
    return tile;
}

} // namespace

ExportPreview::ExportPreview() {
    setAccessibleName(tr("Preview"));
    setMinimumSize(360, 300);
}

void ExportPreview::showPage(Page page, bool withBackground) {
    if (page.size != page_.size)
        image_ = {};
    page_ = std::move(page);
    withBackground_ = withBackground;
    repaintPage();
}

void ExportPreview::showMessage(const QString& message) {
    painting_.cancel();
    page_ = {};
    image_ = {};
    message_ = message;
    update();
}

void ExportPreview::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), themeColor(role::desk));
    if (image_.isNull()) {
        painter.setPen(themeColor(role::muted));
        painter.drawText(rect().adjusted(previewInset, 0, -previewInset, 0),
                         Qt::AlignCenter | Qt::TextWordWrap, message_);
        return;
    }
    const QRect area = pageArea();
    for (int spread = 1; spread <= 4; ++spread)
        painter.fillRect(area.adjusted(-spread, 1 - spread, spread, spread + 1), QColor(0, 0, 0, 7));
    painter.setBrushOrigin(area.topLeft());
    painter.fillRect(area, chequerboard());
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(area, image_);
}

void ExportPreview::resizeEvent(QResizeEvent* /*event*/) {
    repaintPage();
}

QRect ExportPreview::pageArea() const {
    const Box box = fitted(page_.size, Box::of({1.0 * width(), 1.0 * height()}).grown(-previewInset));
    return {qRound(box.x), qRound(box.y), std::max(1, qRound(box.w)), std::max(1, qRound(box.h))};
}

void ExportPreview::repaintPage() {
    if (page_.size.empty())
        return;
    const double scale = devicePixelRatioF() * pageArea().width() / page_.size.w;
    painting_.cancel();
    painting_.run([page = page_, scale, background = withBackground_](
                      const std::stop_token& /*stop*/) { return renderPage(page, scale, background); },
                  [this](const QImage& image) {
                      image_ = image;
                      update();
                  },
                  [this](const QString& cause) { showMessage(cause); });
}

} // namespace inlay::ui
