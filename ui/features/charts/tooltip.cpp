#include "ui/features/charts/tooltip.h"

#include "ui/theme/theme.h"

#include <QPainter>

namespace inlay::ui {

void paintTooltip(QPainter& painter, std::span<const TooltipRow> rows, QPointF pointer, const QRectF& area) {
    constexpr std::size_t mostRows = 20;
    constexpr double widestColumn = 220;
    constexpr double padding = 8;
    constexpr double distance = 14;
    if (rows.empty())
        return;
    rows = rows.first(std::min(rows.size(), mostRows));

    const QFontMetricsF metrics(painter.font());
    const auto cut = [&](const QString& text) {
        return metrics.elidedText(text.simplified(), Qt::ElideRight, widestColumn);
    };
    double names = 0;
    double values = 0;
    for (const TooltipRow& row : rows) {
        names = std::max(names, row.name.isEmpty() ? 0 : metrics.horizontalAdvance(cut(row.name)) + padding);
        values = std::max(values, metrics.horizontalAdvance(cut(row.value)));
    }
    const double leading = std::ceil(metrics.height()) + 2;
    QRectF box(pointer + QPointF(distance, distance),
               QSizeF(names + values + 2 * padding, leading * static_cast<double>(rows.size()) + padding));
    if (box.right() > area.right())
        box.moveLeft(std::max(area.left(), pointer.x() - distance - box.width()));
    if (box.bottom() > area.bottom())
        box.moveTop(std::max(area.top(), pointer.y() - distance - box.height()));

    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(withAlpha(themeColor(role::panel), 0.5));
    painter.setBrush(themeColor(role::text));
    painter.drawRoundedRect(box, 6, 6);
    QPointF baseline = box.topLeft() + QPointF(padding, padding / 2 + 1 + metrics.ascent());
    for (const TooltipRow& row : rows) {
        painter.setPen(withAlpha(themeColor(role::panel), 0.7));
        painter.drawText(baseline, cut(row.name));
        painter.setPen(themeColor(role::panel));
        painter.drawText(baseline + QPointF(row.name.isEmpty() ? 0 : names, 0), cut(row.value));
        baseline.ry() += leading;
    }
    painter.restore();
}

} // namespace inlay::ui
