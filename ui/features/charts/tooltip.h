#pragma once

#include "core/media/chart/live_charts.h"

#include <QRectF>

class QPainter;

namespace inlay::ui {

/// Paints a chart's tooltip beside the pointer, within `area`. No rows paint nothing.
void paintTooltip(QPainter& painter, std::span<const TooltipRow> rows, QPointF pointer, const QRectF& area);

} // namespace inlay::ui
