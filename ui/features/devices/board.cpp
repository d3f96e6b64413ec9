#include "ui/features/devices/board.h"

#include "ui/features/devices/card.h"
#include "ui/features/devices/previews.h"
#include "ui/features/devices/screen.h"
#include "ui/theme/theme.h"

namespace inlay::ui {
namespace {

constexpr int boardMargin = 12;
constexpr int cardGap = 8;
/// Below this, scrolling is better than shrinking.
constexpr double leastZoom = 0.22;

} // namespace

DeviceBoard::DeviceBoard(Previews& previews) : previews_(previews) {
    setWidget(new QWidget);
    for (QWidget* part : {widget(), viewport(), static_cast<QWidget*>(this)}) {
        part->setBackgroundRole(role::desk);
        part->setAutoFillBackground(true);
    }
    setFocusPolicy(Qt::NoFocus);
    connect(&previews, &Previews::changed, this, &DeviceBoard::follow);
}

void DeviceBoard::setSideBySide(bool sideBySide) {
    sideBySide_ = sideBySide;
    follow();
}

void DeviceBoard::setActualSize(bool actualSize) {
    actualSize_ = actualSize;
    arrange();
}

void DeviceBoard::resizeEvent(QResizeEvent* event) {
    QScrollArea::resizeEvent(event);
    arrange();
}

void DeviceBoard::follow() {
    std::vector<DeviceCard*> leaving = std::exchange(cards_, {});
    for (const Device& device : previews_.open() ? previews_.devices() : std::vector<Device>()) {
        const auto known = std::ranges::find(leaving, device.id(),
                                             [](const DeviceCard* card) { return card->screen().id(); });
        if (known != leaving.end()) {
            cards_.push_back(*known);
            leaving.erase(known);
        } else {
            DeviceCard* card = cards_.emplace_back(new DeviceCard(previews_, device.id(), widget()));
            connect(&card->screen(), &DeviceScreen::shownBoxChanged, this, &DeviceBoard::arrange);
            card->show();
        }
        cards_.back()->describe(device);
        cards_.back()->screen().setSideBySide(sideBySide_);
    }
    // One of their own buttons may have sent us here.
    for (DeviceCard* card : leaving) {
        card->hide();
        card->deleteLater();
    }
    arrange();
}

std::vector<QPoint> DeviceBoard::cornersAt(double zoom, std::size_t columns) const {
    std::vector<QPoint> corners;
    QRect all;
    QPoint next;
    for (const DeviceCard* card : cards_) {
        if (!corners.empty() && corners.size() % columns == 0)
            next = {0, all.height() + cardGap};
        corners.push_back(next);
        const QRect rect(next, card->sizeAt(zoom));
        all |= rect;
        next.rx() += rect.width() + cardGap;
    }
    corners.emplace_back(all.width(), all.height());
    return corners;
}

double DeviceBoard::zoomToFit(std::size_t columns) const {
    constexpr double step = 0.98;
    const auto fits = [&](double zoom) {
        const QPoint extent = cornersAt(zoom, columns).back();
        return extent.x() + 2 * boardMargin <= width() && extent.y() + 2 * boardMargin <= height();
    };
    double zoom = 1;
    while (zoom > leastZoom / 2 && !fits(zoom))
        zoom *= step;
    return zoom;
}

void DeviceBoard::arrange() {
    const bool holdsStill = previews_.session().dragging();
    if (!holdsStill) {
        zoom_ = 0;
        for (std::size_t columns = cards_.size(); columns > 0; --columns) {
            if (const double zoom = zoomToFit(columns); zoom > zoom_) {
                zoom_ = zoom;
                columns_ = columns;
            }
        }
        zoom_ = actualSize_ ? 1 : std::max(zoom_, leastZoom);
    }
    const std::vector<QPoint> corners = cornersAt(zoom_, columns_);
    if (!holdsStill) {
        const QPoint spare = (QPoint(width(), height()) - corners.back()) / 2;
        origin_ = {std::max(spare.x(), boardMargin), std::max(spare.y(), boardMargin)};
    }
    for (std::size_t i = 0; i < cards_.size(); ++i) {
        cards_[i]->screen().setZoom(zoom_);
        cards_[i]->setGeometry(QRect(origin_ + corners[i], cards_[i]->sizeAt(zoom_)));
    }
    const QPoint extent = origin_ + corners.back();
    widget()->resize(extent.x() + boardMargin, extent.y() + boardMargin);
}

} // namespace inlay::ui
