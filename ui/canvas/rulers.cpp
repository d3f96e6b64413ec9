#include "ui/canvas/rulers.h"

#include "ui/theme/theme.h"

#include <QLocale>
#include <QPainter>

namespace inlay::ui {
namespace {

/// The least of 1, 2, 5, 10, 20 and so on, or their tenths, that is at least `least`.
double roundStep(double least) {
    const double power = std::pow(10, std::floor(std::log10(least)));
    for (const double multiple : {1.0, 2.0, 5.0}) {
        if (multiple * power >= least)
            return multiple * power;
    }
    return 10 * power;
}

/// A level ruler of that length, whose zero is at `origin`.
void paintScale(QPainter& painter, int length, double origin, double pixelsPerUnit, bool upright) {
    constexpr double leastSpacing = 64;
    const double step = roundStep(leastSpacing / pixelsPerUnit);
    const double spacing = step * pixelsPerUnit;
    const QColor tick = withAlpha(themeColor(role::muted), 0.5);
    const QLocale locale;
    painter.setPen(themeColor(role::muted));
    for (auto count = static_cast<qint64>(std::floor(-origin / spacing));; ++count) {
        const int place = qFloor(origin + static_cast<double>(count) * spacing);
        if (place > length)
            return;
        const QString figure =
            locale.toString(static_cast<double>(count) * step, 'g', 8).remove(locale.groupSeparator());
        painter.fillRect(upright ? QRect(rulerWidth - 5, place, 4, 1) : QRect(place, rulerWidth - 5, 1, 4),
                         tick);
        painter.save();
        painter.translate(upright ? QPoint(0, place) : QPoint(place, 0));
        painter.rotate(upright ? -90 : 0);
        painter.drawText(QPoint(-painter.fontMetrics().horizontalAdvance(figure) / 2, 10), figure);
        painter.restore();
    }
}

} // namespace

void paintRulers(QPainter& painter, QSize area, const Viewport& viewport, LengthUnit unit,
                 const Box& selection) {
    QFont font = painter.font();
    font.setPixelSize(9);
    painter.setFont(font);
    const QRectF span = viewport.toView(selection);
    for (const bool upright : {false, true}) {
        const QRect strip(QPoint(),
                          upright ? QSize(rulerWidth, area.height()) : QSize(area.width(), rulerWidth));
        painter.fillRect(strip, themeColor(role::line));
        painter.fillRect(strip.adjusted(0, 0, upright ? -1 : 0, upright ? 0 : -1), themeColor(role::panel));
        painter.fillRect(upright ? QRectF(0, span.y(), rulerWidth, span.height())
                                 : QRectF(span.x(), 0, span.width(), rulerWidth),
                         withAlpha(themeColor(role::accent), 0.12));
        paintScale(painter, upright ? area.height() : area.width(),
                   upright ? viewport.origin.y() : viewport.origin.x(), viewport.zoom * pixelsPer(unit),
                   upright);
    }
    painter.fillRect(0, 0, rulerWidth, rulerWidth, themeColor(role::line));
    painter.fillRect(0, 0, rulerWidth - 1, rulerWidth - 1, themeColor(role::panel));
}

} // namespace inlay::ui
