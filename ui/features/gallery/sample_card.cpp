#include "ui/features/gallery/sample_card.h"

#include "ui/theme/theme.h"
#include "ui/widgets/labels.h"

#include <QPainter>
#include <QPainterPath>

namespace inlay::ui {
namespace {

constexpr double cornerRadius = 10;
constexpr int captionInset = 16;
constexpr int captionHeight = 112;

} // namespace

SampleCard::SampleCard(Sample sample) : sample_(std::move(sample)) {
    setAccessibleName(sample_.title);
    setAccessibleDescription(sample_.summary);
    setToolTip(plainTooltip(sample_.summary));
    setCursor(Qt::PointingHandCursor);
    setAttribute(Qt::WA_Hover);
}

void SampleCard::setCardWidth(int width) {
    setFixedSize(width, width * 2 / 3 + captionHeight);
}

QSize SampleCard::pictureSize() const {
    return {width(), height() - captionHeight};
}

void SampleCard::setThumbnail(const QImage& thumbnail) {
    thumbnail_ = thumbnail;
    update();
}

void SampleCard::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    QPainterPath card;
    card.addRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), cornerRadius, cornerRadius);
    painter.fillPath(card, themeColor(role::panel));
    painter.setClipPath(card);
    paintPicture(painter);
    painter.setClipping(false);
    paintCaption(painter);
    painter.strokePath(card, themeColor(underMouse() || hasFocus() ? role::accent : role::line));
}

void SampleCard::paintPicture(QPainter& painter) const {
    const QRect area({}, pictureSize());
    // The page's own colour fills what its proportions leave over.
    painter.fillRect(area, thumbnail_.isNull() ? themeColor(role::field) : thumbnail_.pixelColor(0, 0));
    QRect picture({}, thumbnail_.size().scaled(area.size(), Qt::KeepAspectRatio));
    picture.moveCenter(area.center());
    painter.drawImage(picture, thumbnail_);
    painter.fillRect(0, area.height(), width(), 1, themeColor(role::line));
}

void SampleCard::paintCaption(QPainter& painter) const {
    QRect line(captionInset, pictureSize().height() + 13, width() - 2 * captionInset, 0);
    const auto write = [&](const QString& text, int size, QFont::Weight weight, QPalette::ColorRole color,
                           int height) {
        QFont style = font();
        style.setPixelSize(size);
        style.setWeight(weight);
        painter.setFont(style);
        painter.setPen(themeColor(color));
        line.setHeight(height);
        painter.drawText(line, Qt::TextWordWrap, text);
        line.translate(0, height);
    };
    write(sample_.method.toUpper(), 10, QFont::DemiBold, role::accent, 17);
    write(sample_.title, 15, QFont::DemiBold, role::text, 23);
    write(sample_.summary, 12, QFont::Normal, role::muted, 48);
}

} // namespace inlay::ui
