#include "ui/features/files/export_preview.h"

#include "core/scene/paint.h"
#include "ui/canvas/sprite_painting.h"
#include "ui/theme/theme.h"

#include <QPainter>

namespace inlay::ui {
namespace {

constexpr int previewInset = 28;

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
    paintSheet(painter, area, Qt::transparent);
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
